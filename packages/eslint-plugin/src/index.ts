export { conventions } from "./configs/conventions.ts"
export { imports } from "./configs/imports.ts"
