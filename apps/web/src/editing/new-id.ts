import type { Schema } from "effect"
import { v4 } from "uuid"

/** `crypto.randomUUID` doesn't exist on a page served over plain HTTP. */
export const newId = <Id>(
  schema: Schema.Schema.Any & { readonly make: (uuid: string) => Id },
): Id => schema.make(v4())
