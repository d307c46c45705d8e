import type { DatabaseError } from "@app/domain/calls/fault-errors"
import { Array, Boolean, Effect, Either, Option } from "effect"
import type { Actor } from "../../auth/actor.ts"
import { inTurns } from "../checking/check-rows.ts"
import type { BatchOvertakenError, Importer, RejectedRow, Saved } from "../importer.ts"
import type { Row } from "../reading/row.ts"
import { splitsOf } from "./cell-values.ts"
import { idOf, type Decoded } from "./decode-row.ts"
import { isId, type Find, type parentsIn } from "./parents.ts"
import type { RecordField } from "./record-fields.ts"

type Parents = Effect.Effect.Success<ReturnType<typeof parentsIn>>

export interface Link {
  readonly field: RecordField
  readonly parents: Parents
  readonly isToOwnKind: boolean
}

interface Kind<A> {
  readonly into: string
  readonly own: Parents
  readonly links: ReadonlyArray<Link>
  readonly decode: (
    row: Row,
    id: string,
    findIn: (field: RecordField) => Find,
  ) => Effect.Effect<Decoded<A>>
  readonly encode: (record: A) => object
  readonly create: (
    actor: Actor,
    rows: ReadonlyArray<{ readonly row: Row; readonly record: A }>,
  ) => Effect.Effect<ReadonlyArray<RejectedRow>, DatabaseError | BatchOvertakenError>
}

interface Draft<A> {
  readonly row: Row
  readonly id: string
  /** A row that refers to nothing can be decoded before the database is asked. */
  readonly decoded: Option.Option<Decoded<A>>
}

export const namesIn = ({ cells }: Row, { field }: Link): ReadonlyArray<string> =>
  splitsOf(cells[field.name] ?? "", field)
    .flat()
    .filter((name) => name !== "")

/** Checks and stores the rows of one kind of record. */
export const recordRows = <A>({
  into,
  own,
  links,
  decode,
  encode,
  create,
}: Kind<A>): Importer["check"] => {
  const judge = Effect.fnUntraced(function* (
    actor: Actor,
    drafts: ReadonlyArray<Draft<A>>,
    adjust: (find: Find, link: Link, draft: Draft<A>) => Find = (find) => find,
  ) {
    const finds = yield* Effect.forEach(links, (link) =>
      link.parents
        .findAll(
          actor,
          drafts.flatMap(({ row }) => namesIn(row, link)),
        )
        .pipe(Effect.map((find) => ({ link, find }))),
    )
    const findFor = (draft: Draft<A>) => (field: RecordField) =>
      Option.match(
        Array.findFirst(finds, ({ link }) => link.field === field),
        {
          onSome: ({ link, find }) => adjust(find, link, draft),
          onNone: (): Find => Either.right,
        },
      )
    const verdicts = yield* inTurns(drafts, (draft) =>
      Option.match(draft.decoded, {
        onSome: Effect.succeed,
        onNone: () => decode(draft.row, draft.id, findFor(draft)),
      }).pipe(
        Effect.map(
          Either.mapBoth({
            onLeft: (problems) => ({ ...draft, problems }),
            onRight: (record) => ({ ...draft, record }),
          }),
        ),
      ),
    )
    return Array.separate(verdicts)
  })

  // A parent of its own kind may be in the file, where the preview doesn't look for it.
  const trustingFile = (find: Find, { isToOwnKind }: Link, { id }: Draft<A>): Find =>
    Boolean.match(isToOwnKind, {
      onTrue: () => (text: string) => Either.orElse(find(text), () => Either.right(id)),
      onFalse: () => find,
    })

  const lacksOwnKind = ({ problems }: RejectedRow) =>
    problems.some(({ column }) => links.some((it) => it.isToOwnKind && it.field.name === column))

  /** A row whose parent, or whose twin, is stored in this round waits for the next. */
  const save = (
    actor: Actor,
    drafts: ReadonlyArray<Draft<A>>,
  ): Effect.Effect<Saved, DatabaseError | BatchOvertakenError> =>
    Effect.gen(function* () {
      const stored = yield* own.titlesOf(actor, drafts.map(({ id }) => id).filter(isId))
      const matches = new Map(stored.map((match) => [match.id, match]))
      const [fresh, skipped] = Array.partitionMap(drafts, (draft) =>
        Either.fromNullable(matches.get(draft.id), () => draft).pipe(
          Either.map((match) => ({ row: draft.row, match })),
        ),
      )
      const [invalid, valid] = yield* judge(actor, fresh)
      const firsts = new Map(valid.toReversed().map((it) => [it.id, it]))
      const [twins, unique] = Array.partition(valid, (it) => firsts.get(it.id) === it)
      const refused = yield* create(actor, unique)

      const imported = unique.length - refused.length
      const [rejected, orphans] = Array.partition(invalid, (it) => imported > 0 && lacksOwnKind(it))
      const next = yield* Array.match([...twins, ...orphans], {
        onEmpty: () => Effect.succeed({ imported: 0, skipped: [], rejected: [] }),
        onNonEmpty: (waiting) => save(actor, waiting),
      })
      return {
        imported: imported + next.imported,
        skipped: [...skipped, ...next.skipped],
        rejected: [...rejected, ...refused, ...next.rejected],
      }
    })

  return Effect.fnUntraced(function* (rows, layout) {
    const drafts = yield* inTurns(rows, (row) => {
      const id = idOf(row, layout, into)
      return Effect.suspend(() => decode(row, id, () => Either.right)).pipe(
        Effect.when(() => links.every((link) => namesIn(row, link).length === 0)),
        Effect.map((decoded): Draft<A> => ({ row, id, decoded })),
      )
    })
    return {
      save: (actor) => save(actor, drafts),
      preview: (actor) =>
        Effect.map(judge(actor, drafts, trustingFile), ([rejected, valid]) => ({
          valid: valid.map(({ row, record }) => ({ row, show: () => ({ rows: encode(record) }) })),
          rejected,
          warnings: [],
        })),
    }
  })
}
