import { Result, useAtomValue } from "@effect-atom/atom-react"
import { Link } from "@tanstack/react-router"
import { DateTime, Option, Schema } from "effect"
import type { ReactNode } from "react"
import { formatFlag, formatMoment } from "../ui/format.ts"
import { Show } from "../ui/show.tsx"
import { type Parent, pathOf } from "./record-kind.ts"

// Each of these shows a field from its stored text.

export const showFlag = (text: string): string => formatFlag(text === "true")

export const showMoment = (text: string): string =>
  Option.match(DateTime.make(text), { onNone: () => text, onSome: formatMoment })

const amounts = new Intl.NumberFormat(undefined, { minimumFractionDigits: 2 })

const asNumeric = Schema.decodeUnknownOption(Schema.TemplateLiteral(Schema.Number))

/** `Intl` formats a string of digits exactly, where a `number` would be rounded. */
export const showMoney = (text: string): string =>
  Option.match(asNumeric(text), { onNone: () => text, onSome: (amount) => amounts.format(amount) })

const ParentLink = <Id extends string>({
  kind,
  id,
}: {
  readonly kind: Parent<Id>
  readonly id: Id
}) => {
  const name = useAtomValue(kind.nameOf(id))
  const isDeleted = Option.exists(
    Result.error(name),
    (error) => error instanceof kind.notFoundError,
  )
  return (
    <Show when={!isDeleted} otherwise={<span className="text-muted">Deleted {kind.singular}</span>}>
      <Link to={pathOf(kind, id)} className="relative text-accent underline underline-offset-2">
        {Result.getOrElse(name, () => `Open ${kind.singular}`)}
      </Link>
    </Show>
  )
}

/** Shows an ID as a link, under the name that its record has now. */
export const linkTo =
  <Id extends string>(kind: Parent<Id>): ((text: string) => ReactNode) =>
  (text) => <ParentLink kind={kind} id={kind.Id.make(text)} />
