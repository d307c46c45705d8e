import type { JobResult, JobStatus } from "@app/domain/jobs/job-status"
import { useAtom } from "@effect-atom/atom-react"
import { Match, Option } from "effect"
import type { ReactNode } from "react"
import { Failure } from "../reading/failure.tsx"
import { Remote } from "../reading/remote.tsx"
import { Button } from "../ui/button.tsx"
import { formatMoment } from "../ui/format.ts"
import { Page } from "../ui/page.tsx"
import { jobsAtom, runNowAtom } from "./job-atoms.ts"

const describe: (result: JobResult) => ReactNode = Match.valueTags({
  Running: () => <span className="badge bg-warning-soft text-warning">Running</span>,
  Succeeded: ({ summary }) => (
    <>
      <span className="badge bg-accent-soft text-accent">Succeeded</span>{" "}
      {Option.getOrNull(summary)}
    </>
  ),
  Failed: ({ reference }) => (
    <>
      <span className="badge bg-danger-soft text-danger">Failed</span> Search the log for{" "}
      <code className="font-semibold select-all">{reference}</code>.
    </>
  ),
})

const JobRow = ({ job }: { readonly job: JobStatus }) => {
  const [result, runNow] = useAtom(runNowAtom(job.name))
  const lastRun = Option.match(job.lastRun, {
    onNone: () => "Never",
    onSome: ({ startedAt, result }) => (
      <>
        {formatMoment(startedAt)} {describe(result)}
      </>
    ),
  })
  return (
    <li aria-label={job.name} className="flex flex-col gap-2 px-4 py-3 sm:px-6">
      <div className="flex flex-wrap items-center gap-x-6 gap-y-2">
        <div className="flex-1 basis-56">
          <h2 className="font-medium">{job.name}</h2>
          <p className="text-xs text-muted">
            <code>{job.schedule}</code> in {job.timeZone}
          </p>
        </div>
        <dl className="flex flex-2 basis-96 flex-wrap gap-x-6 gap-y-2">
          <div className="flex-1 basis-48">
            <dt className="text-xs text-muted">Last run</dt>
            <dd aria-live="polite">{lastRun}</dd>
          </div>
          <div className="w-44">
            <dt className="text-xs text-muted">Next run</dt>
            <dd>{formatMoment(job.nextRunAt)}</dd>
          </div>
        </dl>
        <Button busy={result.waiting} onClick={() => runNow()}>
          Run now
        </Button>
      </div>
      <Failure result={result} />
    </li>
  )
}

export default function JobsPage(): ReactNode {
  return (
    <Page title="Scheduled jobs" description="What the server does by itself, and when.">
      <Remote atom={jobsAtom}>
        {(jobs) => (
          <ul className="card divide-y">
            {jobs.map((job) => (
              <JobRow key={job.name} job={job} />
            ))}
          </ul>
        )}
      </Remote>
    </Page>
  )
}
