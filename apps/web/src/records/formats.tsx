// Kept for code that an earlier release scaffolded.
import type { ReactNode } from "react"
import { formatDecimal, formatFlag, formatMoment } from "../ui/format.ts"
import { type Parent, pathOf } from "./record-kind.ts"
import { RecordLink } from "./record-link.tsx"

/** @deprecated Formats now take typed values: see `ui/format.ts` and `RecordLink`. */
export const showFlag = (text: string): string => formatFlag(text === "true")

/** @deprecated Formats now take typed values: see `ui/format.ts` and `RecordLink`. */
export const showMoment: (text: string) => string = formatMoment

/** @deprecated Formats now take typed values: see `ui/format.ts` and `RecordLink`. */
export const showMoney: (text: string) => string = formatDecimal

/** @deprecated Formats now take typed values: see `ui/format.ts` and `RecordLink`. */
export const linkTo =
  <Id extends string>(kind: Parent<Id>): ((text: string) => ReactNode) =>
  (text) => (
    <RecordLink
      to={pathOf(kind, text)}
      name={kind.nameOf(kind.Id.make(text))}
      noun={kind.singular}
    />
  )
