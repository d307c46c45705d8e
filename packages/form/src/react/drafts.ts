import { Either, Option, Schema } from "effect"
import type { Snapshot } from "../nodes/snapshot.ts"

// Drafts are kept in `sessionStorage`, which belongs to one tab and goes with it. A browser may
// refuse it, or have no room left. The form then works as it would without a draft.

const prefix = "form-draft:"

// The plan checks the values, since they may be those of an older version of the form.
const Values = Schema.Union(
  Schema.Object,
  Schema.String,
  Schema.Number,
  Schema.Boolean,
  Schema.Null,
)
const Stored = Schema.parseJson(
  Schema.Struct({
    saved: Values,
    value: Values,
    conflicts: Schema.optional(Schema.Array(Schema.Boolean)),
    sentAs: Schema.optional(Schema.UUID),
  }),
)

// Release 2 kept the ID of a new record among its fields, and in no other place.
const idIn = Schema.decodeUnknownOption(Schema.Struct({ id: Schema.UUID }))

const withId = (draft: Snapshot): Snapshot => ({
  ...draft,
  sentAs: draft.sentAs ?? Option.getOrUndefined(idIn(draft.value))?.id,
})

const withStorage = <A>(act: (storage: Storage) => A): A | undefined =>
  Either.getOrUndefined(Either.try(() => act(sessionStorage)))

export const loadDraft = (key: string): Option.Option<Snapshot> =>
  Schema.decodeUnknownOption(Stored)(withStorage((storage) => storage.getItem(prefix + key))).pipe(
    Option.map(withId),
  )

export const storeDraft = (key: string, draft: Option.Option<Snapshot>): void =>
  withStorage((storage) =>
    Option.match(draft, {
      onNone: () => storage.removeItem(prefix + key),
      onSome: (snapshot) => storage.setItem(prefix + key, JSON.stringify(snapshot)),
    }),
  )

/** Deletes every draft of this tab, as a sign-out must. */
export const clearDrafts = (): void =>
  withStorage((storage) =>
    Object.keys(storage)
      .filter((key) => key.startsWith(prefix))
      .forEach((key) => storage.removeItem(key)),
  )
