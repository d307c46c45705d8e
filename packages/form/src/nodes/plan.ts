import { Array, Boolean, Either, Match, Option, Record, type Schema, SchemaAST } from "effect"
import {
  absenceOf,
  baseOf,
  declares,
  isAbsent,
  layersOf,
  tagOf,
  variantsOf,
} from "../schema/ast.ts"
import { UnsupportedSchemaError } from "../errors.ts"
import { formatOf, orAbsent } from "../schema/formats.ts"
import { groupPlan } from "./group.ts"
import type { Held } from "../schema/held.ts"
import type { Supported } from "../schema/supported.ts"
import { leafPlan } from "./leaf.ts"
import { listPlan } from "./list-plan.ts"
import type { Plan } from "./node.ts"
import { propertiesOf } from "../schema/properties.ts"
import { byPresence, byTag, unionPlan } from "./union.ts"
import { asHeld, orThrow } from "../unsafe.ts"

type AST = SchemaAST.AST
type Planned = Either.Either<Plan, UnsupportedSchemaError>

/** What a schema takes from those around it. */
interface Within {
  readonly field: string
  readonly ancestors: ReadonlyArray<AST>
  readonly unchosen: boolean
  readonly secret: boolean
}

interface Site extends Within {
  readonly ast: AST
  /** The variants that aren't `null` or `undefined`. */
  readonly present: ReadonlyArray<AST>
  readonly absence: Option.Option<null | undefined>
}

const refuse = ({ field }: Within, reason: string): Planned =>
  Either.left(
    new UnsupportedSchemaError({ field, message: `A form can't hold ${field}: ${reason}.` }),
  )

const planParts = (within: Within, parts: Iterable<readonly [string, AST]>) =>
  Either.all(
    Record.map(Record.fromEntries(parts), (ast, name) =>
      plan(ast, { ...within, field: `${within.field}.${name}` }),
    ),
  )

const planGroup = (site: Site, ast: AST, struct: SchemaAST.TypeLiteral): Planned =>
  Array.match(struct.indexSignatures, {
    onNonEmpty: () => refuse(site, "use an array instead of a record"),
    onEmpty: () =>
      Either.map(planParts(site, propertiesOf(ast, struct)), (parts) => groupPlan(ast, parts)),
  })

const planStruct = (site: Site, member: AST, struct: SchemaAST.TypeLiteral): Planned =>
  Option.match(site.absence, {
    onNone: () => planGroup(site, site.ast, struct),
    onSome: () =>
      Either.map(planGroup(site, member, struct), (group) =>
        unionPlan(site.ast, { ...site, parts: { true: group }, picker: byPresence }),
      ),
  })

/** Any number of rows of one kind, of which the first may be required. */
const isList = (ast: AST): ast is SchemaAST.TupleType & { readonly rest: [SchemaAST.Type] } =>
  SchemaAST.isTupleType(ast) && ast.rest.length === 1 && ast.elements.length <= 1

const planList = (site: Site, array: SchemaAST.TupleType, row: AST): Planned =>
  Either.map(plan(row, { ...site, field: `${site.field}[]` }), (row) =>
    listPlan(site.ast, { array, row, absence: site.absence }),
  )

const planUnion = (site: Site): Planned => {
  const tagged = Array.filterMap(site.present, (type) =>
    Option.map(tagOf(type), (tag) => [tag, type] as const),
  )
  return Boolean.match(new Map(tagged).size === site.present.length, {
    onFalse: () => refuse(site, "give each member its own _tag"),
    onTrue: () =>
      Either.map(planParts(site, tagged), (parts) =>
        unionPlan(site.ast, { ...site, parts, picker: byTag(parts) }),
      ),
  })
}

const planVariant = (site: Site, variant: AST): Planned =>
  Match.value(baseOf(variant)).pipe(
    Match.tag("TypeLiteral", (struct) => planStruct(site, variant, struct)),
    Match.when(isList, (array) => planList(site, array, array.rest[0].type)),
    Match.tag("TupleType", () => refuse(site, "use a struct or an array instead of a tuple")),
    Match.orElse(() => refuse(site, "no input holds its encoded type")),
  )

/** A tagged struct that may be absent is a union too, with one member. */
const isUnion = ({ present, absence }: Site) =>
  present.length > 1 || (Option.isSome(absence) && Option.isSome(Array.findFirst(present, tagOf)))

const planBranch = (site: Site): Planned => {
  const inside = {
    ...site,
    ancestors: [...site.ancestors, ...layersOf(site.ast).filter(SchemaAST.isSuspend)],
  }
  return Match.value(site).pipe(
    Match.when(isRecursive, () => refuse(site, "it is recursive")),
    Match.when(isUnion, () => planUnion(inside)),
    // A schema with no variant at all is held as a choice, and never comes here.
    Match.orElse(() => planVariant(inside, Array.unsafeGet(site.present, 0))),
  )
}

const isRecursive = ({ ast, ancestors }: Site) =>
  layersOf(ast).some((layer) => ancestors.includes(layer))

const plan = (ast: AST, within: Within): Planned => {
  const [variants, layers] = [variantsOf(ast), layersOf(ast)]
  const site: Site = {
    ...within,
    ast,
    present: variants.filter((variant) => !isAbsent(variant)),
    absence: absenceOf(variants),
    unchosen: within.unchosen || layers.some(({ annotations }) => annotations.unchosen === true),
    secret: within.secret || layers.some((layer) => declares(layer, "effect/Redacted")),
  }
  return Option.match(formatOf(ast, { ...site, optional: Option.isSome(site.absence) }), {
    onNone: () => planBranch(site),
    onSome: (format) => {
      const held = Option.match(site.absence, {
        onNone: () => format,
        onSome: (absent) => orAbsent(format, absent),
      })
      return Either.right(leafPlan(ast, held, site.secret))
    },
  })
}

/** A schema that no type showed to be unfit is a bug, so this throws. It sees into every member. */
export const planOf = ({ ast }: { readonly ast: AST }): Plan =>
  orThrow(plan(ast, { field: "fields", ancestors: [], unchosen: false, secret: false }))

/** A value with nothing filled in: empty text, unticked boxes and no rows. */
export const blank = <A, I, S = Schema.Schema<A, I>>(
  schema: Schema.Schema<A, I> & Supported<S>,
): Held<I> => asHeld<I>(planOf(schema).blank)
