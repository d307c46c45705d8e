import { ImportId } from "@app/domain/imports/import"
import { Either, Option, Schema } from "effect"

const key = "import-start"

const Start = Schema.parseJson(Schema.Struct({ upload: Schema.String, id: ImportId }))

// A browser may refuse its storage. The ID then lasts as long as the preview does.
const inStorage = <A>(act: (storage: Storage) => A) =>
  Either.getOrUndefined(Either.try(() => act(sessionStorage)))

/**
 * The ID under which to start an import. Until a reply comes, the same upload gets the same ID, also
 * after a reload, so that it doesn't run twice.
 */
export const startIdFor = (upload: string, fresh: ImportId): ImportId => {
  const id = Schema.decodeUnknownOption(Start)(inStorage((storage) => storage.getItem(key))).pipe(
    Option.filter((unanswered) => unanswered.upload === upload),
    Option.match({ onSome: (unanswered) => unanswered.id, onNone: () => fresh }),
  )
  inStorage((storage) => storage.setItem(key, Schema.encodeSync(Start)({ upload, id })))
  return id
}

export const forgetStartId = (): void => inStorage((storage) => storage.removeItem(key))
