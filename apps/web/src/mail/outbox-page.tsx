import type { MailBody } from "@app/domain/mail/mail-message"
import type { Delivery, OutboxEntry } from "@app/domain/mail/outbox-rpcs"
import { Array, Match, Option } from "effect"
import { Send } from "lucide-react"
import type { ReactNode } from "react"
import { Remote } from "../reading/remote.tsx"
import { EmptyState } from "../ui/empty-state.tsx"
import { formatMoment } from "../ui/format.ts"
import { Page } from "../ui/page.tsx"
import { outboxAtom } from "./mail-atoms.ts"
import { MailWarning } from "./mail-mode.tsx"

const badgeOf: (delivery: Delivery) => ReactNode = Match.valueTags({
  Waiting: () => <span className="badge bg-warning-soft text-warning">Waiting</span>,
  Sent: () => <span className="badge bg-accent-soft text-accent">Sent</span>,
  Failed: () => <span className="badge bg-danger-soft text-danger">Failed</span>,
  Kept: () => <span className="badge bg-raised text-muted">Kept, not sent</span>,
})

const Body = ({ body, origin }: { readonly body: MailBody; readonly origin: string }) => {
  const show = Match.type<MailBody[number]>().pipe(
    Match.when(Match.string, (text) => text),
    Match.orElse(({ label, path }) => (
      <>
        {label}
        <br />
        <a href={origin + path} className="text-accent underline">
          {origin + path}
        </a>
      </>
    )),
  )
  return (
    <div className="flex flex-col gap-2 rounded-lg bg-canvas p-4 whitespace-pre-line">
      {body.map((block, index) => (
        <p key={index}>{show(block)}</p>
      ))}
    </div>
  )
}

const Entry = ({ entry, origin }: { readonly entry: OutboxEntry; readonly origin: string }) => (
  <li className="flex flex-col gap-2 px-4 py-3 wrap-anywhere sm:px-6">
    <div className="flex items-start justify-between gap-3">
      <div>
        <h2 className="font-medium">{entry.subject}</h2>
        <p className="text-xs text-muted">
          To {entry.to}, {formatMoment(entry.createdAt)}
        </p>
      </div>
      <span className="shrink-0">{badgeOf(entry.delivery)}</span>
    </div>
    {Match.valueTags(entry.delivery, {
      Waiting: ({ nextAttemptAt, reason }) =>
        Option.getOrNull(
          Option.map(reason, (text) => (
            <p className="text-muted">
              {text} (next try {formatMoment(nextAttemptAt)})
            </p>
          )),
        ),
      Sent: () => null,
      Failed: ({ reason }) => <p className="text-danger">{reason}</p>,
      Kept: ({ body }) => <Body body={body} origin={origin} />,
    })}
  </li>
)

export default function OutboxPage(): ReactNode {
  return (
    <Page title="Outbox" description="The latest mail, with any that was refused first.">
      <MailWarning />
      <Remote atom={outboxAtom}>
        {({ entries, publicUrl }) =>
          Array.match(entries, {
            onEmpty: () => (
              <EmptyState icon={Send} title="No mail">
                Invitations, password resets and the mail of jobs show here for 30 days.
              </EmptyState>
            ),
            onNonEmpty: () => (
              <ul className="card divide-y">
                {entries.map((entry) => (
                  <Entry
                    key={entry.id}
                    entry={entry}
                    origin={Option.getOrElse(publicUrl, () => location.origin)}
                  />
                ))}
              </ul>
            ),
          })
        }
      </Remote>
    </Page>
  )
}
