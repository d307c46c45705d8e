import type { StaffId } from "@app/domain/staff/staff"
import { DateTime, Option } from "effect"
import type { ReactNode } from "react"
import { staffSource } from "../staff/staff-source.ts"
import { formatMoment } from "../ui/format.ts"
import { Show } from "../ui/show.tsx"
import { showName } from "./record-name.tsx"

interface AuthoredItemProps {
  readonly record: {
    readonly version: number
    readonly createdBy: Option.Option<StaffId>
    readonly createdAt: DateTime.Utc
  }
  /** To the record's own page. */
  readonly link: ReactNode
  readonly children: ReactNode
}

/** A record as its parent's page shows it in full, under its author and time. */
export const AuthoredItem = ({ record, link, children }: AuthoredItemProps): ReactNode => (
  <li data-result tabIndex={-1} className="flex flex-col gap-2 p-4">
    <div className="flex justify-between gap-3 text-xs text-muted [&_a]:text-accent [&_a]:underline">
      <p>
        <span className="font-medium text-ink">
          {Option.match(record.createdBy, {
            onNone: () => "System",
            onSome: showName(staffSource),
          })}
        </span>
        {" · "}
        <time dateTime={DateTime.formatIso(record.createdAt)}>
          {formatMoment(record.createdAt)}
        </time>
        <Show when={record.version > 1}> · Changed since</Show>
      </p>
      {link}
    </div>
    {children}
  </li>
)
