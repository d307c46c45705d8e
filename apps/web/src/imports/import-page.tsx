import { type ImportId, isRunning } from "@app/domain/imports/import"
import type { ReactNode } from "react"
import { Remote } from "../reading/remote.tsx"
import { BackLink } from "../ui/back-link.tsx"
import { Page } from "../ui/page.tsx"
import { Show } from "../ui/show.tsx"
import { importAtom } from "./import-atoms.ts"
import { ImportProgress } from "./import-progress.tsx"
import { LeftoverRows } from "./leftover-rows.tsx"

export default function ImportPage({ importId }: { readonly importId: ImportId }): ReactNode {
  return (
    <Page title="Import" width="narrow" back={<BackLink to="/imports">Imports</BackLink>}>
      <Remote atom={importAtom(importId)}>
        {(run) => (
          <>
            <ImportProgress run={run} />
            <Show when={run.rejected > 0 && !isRunning(run)}>
              <LeftoverRows run={run} kind="rejected" />
            </Show>
            <Show when={run.skipped > 0 && !isRunning(run)}>
              <LeftoverRows run={run} kind="skipped" />
            </Show>
          </>
        )}
      </Remote>
    </Page>
  )
}
