import { Array, Record, Schema } from "effect"
import { roles } from "../roles.ts"

const others = Record.keys(roles).filter((role) => role !== "admin")

export const Role = Schema.Literal(...Array.append(others, "admin" as const))
export type Role = typeof Role.Type
