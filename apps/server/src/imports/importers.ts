import { may } from "@app/domain/app-permissions"
import { InvalidPayloadError } from "@app/domain/calls/request-errors"
import type { FileOptions } from "@app/domain/imports/file-url-params"
import { Array, Either, Option } from "effect"
import type { Actor } from "../auth/actor.ts"
import type { Importer } from "./importer.ts"
import type { Follower } from "./running/import-repo.ts"

const invalid = (field: string, message: string) =>
  new InvalidPayloadError({ message: `${field}: ${message}`, problems: [{ field, message }] })

const namesEachField = (
  importer: Importer,
  { map = [], set = [] }: Omit<FileOptions, "dateOrder">,
) => {
  const names = importer.fields.map(({ name }) => name)
  const named = [
    ...map.flatMap(({ field }) => Option.toArray(field)).map((field) => ({ field, by: "map" })),
    ...set.map(({ field }) => ({ field, by: "set" })),
  ]
  return Option.match(
    Array.findFirst(named, ({ field }) => !names.includes(field)),
    {
      onNone: () => Either.right(importer),
      onSome: ({ by }) => Either.left(invalid(by, `The fields are ${names.join(", ")}.`)),
    },
  )
}

/** The importer that the options ask for, if they name none but its fields. */
export const importerFor = (
  importers: ReadonlyArray<Importer>,
  options: Omit<FileOptions, "dateOrder">,
): Either.Either<Importer, InvalidPayloadError> =>
  Array.findFirst(
    importers,
    ({ into, isDefault = false }) =>
      into === options.into || (isDefault && options.into === undefined),
  ).pipe(
    Either.fromOption(() =>
      invalid("into", `Give one of these: [${importers.map(({ into }) => into).join(", ")}].`),
    ),
    Either.flatMap((importer) => namesEachField(importer, options)),
  )

export const openTo = (importers: ReadonlyArray<Importer>, { details }: Actor): Array<Importer> =>
  importers.filter(({ permission }) => may(details.role, permission))

export const followerOf = (importers: ReadonlyArray<Importer>, actor: Actor): Follower => ({
  id: actor.id,
  seesAll: may(actor.details.role, "manageStaff"),
  targets: openTo(importers, actor)
    .filter(({ isShared }) => isShared)
    .map(({ into }) => into),
})
