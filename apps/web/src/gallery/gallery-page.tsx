import { useAtomRef } from "@effect-atom/atom-react"
import { Link, useLocation } from "@tanstack/react-router"
import { Schema } from "effect"
import { type ReactNode, useState } from "react"
import { Button } from "../ui/button.tsx"
import { Page } from "../ui/page.tsx"
import { Show } from "../ui/show.tsx"
import { Toast } from "../ui/toast.tsx"
import { EditInvoice, NewInvoice } from "./invoice-forms.tsx"
import { store, stored } from "./invoice-store.ts"
import { Invoice } from "./invoice.ts"
import { theirVersion } from "./samples.ts"

const asJson = Schema.encodeSync(Schema.parseJson(Invoice, { space: 2 }))

const OnTheWire = () => {
  const { version, details } = useAtomRef(stored)
  return (
    <section aria-label="Saved" className="card p-4">
      <h2 className="font-semibold">Version {version}, as it was saved</h2>
      <pre className="text-xs whitespace-pre-wrap text-muted">{asJson(details)}</pre>
    </section>
  )
}

export const GalleryPage = (): ReactNode => {
  const [disabled, setDisabled] = useState(false)
  const actions = (
    <>
      <Button aria-pressed={disabled} onClick={() => setDisabled(!disabled)}>
        Disable all
      </Button>
      <Button onClick={() => void store(theirVersion)}>Edit as someone else</Button>
      <Link to="." hash="new" className="button">
        Start a blank one
      </Link>
    </>
  )
  return (
    <main className="px-4 py-6">
      <Page title="Every input" width="narrow" actions={actions}>
        <Show when={useLocation().hash === "new"} otherwise={<EditInvoice disabled={disabled} />}>
          <NewInvoice disabled={disabled} />
        </Show>
        <OnTheWire />
      </Page>
      <Toast />
    </main>
  )
}
