import type { NoUnrunReject } from "./react/use-form.ts"
import type { Supported } from "./schema/supported.ts"

export { copy } from "./nodes/copy.ts"
export type { SubmitRefusedError } from "./errors.ts"
export type { Fields } from "./nodes/fields.ts"
export type { Field, Handles, List, Optional, Union } from "./nodes/handles.ts"
export type { Initial, Unchosen } from "./schema/held.ts"
export type { Supported } from "./schema/supported.ts"
export { useDirty, useField, useList, useValues } from "./react/hooks.ts"
export { Member } from "./react/member.ts"
export { blank } from "./nodes/plan.ts"
export { choice, file, numberText, optionalText, unchosen, withRules } from "./schema/schemas.ts"
export { clearDrafts } from "./react/drafts.ts"
export { type Refusal, reject } from "./react/submission.ts"
export { useCheck } from "./react/use-check.ts"
export { type Form, type NoUnrunReject, useEditForm, useForm } from "./react/use-form.ts"

/** @deprecated Use `Supported`. */
export type Holdable<S> = Supported<S>

/** @deprecated Use `NoUnrunReject`. */
export type RunsItsRejects<A> = NoUnrunReject<A>
