// Kept for code that an earlier release scaffolded.
import type { Topic } from "@app/domain/app-changes"
import { Atom, Result } from "@effect-atom/atom-react"
import type { DateTime, Schema } from "effect"
import type { CallError } from "../api/call-error.ts"
import type { SearchAtoms } from "../api/search-atoms.ts"
import type { Source } from "../ui/form/combobox.tsx"
import { searchOf } from "./search-of.ts"

/** @deprecated A feature now exports a `Source`, and links are typed. */
export interface AnyRecord {
  readonly id: string
  readonly version: number
  readonly details: object
  readonly createdAt: DateTime.Utc
}

/** @deprecated A feature now exports a `Source`, and links are typed. */
export interface Parent<Id extends string> extends Source<Id> {
  readonly topic: Topic
  /** Of the list. A record's page is at `<path>/<id>`. */
  readonly path: string
  readonly Id: Schema.Schema<Id, string> & { readonly make: (id: string) => Id }
  readonly notFoundError: new (...args: never) => object
  /** In lower case, as within a sentence. */
  readonly singular: string
}

interface Description<A extends AnyRecord> extends Omit<Parent<A["id"]>, keyof Source<string>> {
  readonly plural: string
  readonly titleOf: (record: A) => string
  readonly recordAtom: (id: A["id"]) => Atom.Atom<Result.Result<A, CallError>>
  readonly searchAtoms: SearchAtoms<A>
}

/** @deprecated A feature now exports a `Source`, and links are typed. */
export type RecordKind<A extends AnyRecord> = Description<A> & Parent<A["id"]>

/** @deprecated A feature now exports a `Source`, and links are typed. */
export const recordKind = <A extends AnyRecord>(description: Description<A>): RecordKind<A> => {
  const { titleOf, recordAtom, searchAtoms } = description
  const candidateOf = (record: A) => ({ id: record.id, name: titleOf(record) })
  return {
    ...description,
    nameOf: Atom.family((id: A["id"]) => Atom.map(recordAtom(id), Result.map(titleOf))),
    ...searchOf(searchAtoms.list, candidateOf),
  }
}

/** @deprecated A feature now exports a `Source`, and links are typed. */
export const pathOf = (kind: { readonly path: string }, ...rest: Array<string>): string =>
  [kind.path, ...rest].join("/")
