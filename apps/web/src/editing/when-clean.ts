import { Boolean } from "effect"
import { constVoid } from "effect/Function"

interface Form {
  readonly dirty: { readonly get: () => boolean }
}

/** A task isn't finished by a save that the user typed on through. `PageForm` then says so. */
export const whenClean = (form: Form, finish: () => void): void =>
  Boolean.match(form.dirty.get(), { onTrue: constVoid, onFalse: finish })
