import { Schema } from "effect"

export const Role = Schema.Literal("viewer", "clerk", "admin")
export type Role = typeof Role.Type
