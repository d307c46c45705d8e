import { Option } from "effect"
import { Download } from "lucide-react"
import { type ReactNode, useState } from "react"
import { Page } from "../../ui/page.tsx"
import { FilePicker } from "./file-picker.tsx"
import { PastImports } from "./past-imports.tsx"
import type { Upload } from "./upload-atoms.ts"
import { UploadPreview } from "./upload-preview.tsx"

export default function ImportListPage(): ReactNode {
  const [picked, setPicked] = useState(Option.none<Upload>())
  const show = (upload: Upload) => setPicked(Option.some(upload))
  return (
    <Page
      title="Imports"
      description="Add many persons at once, from a spreadsheet saved as CSV."
      actions={
        <a href="/api/imports/sample.csv" download className="button">
          <Download />
          Sample file
        </a>
      }
    >
      <FilePicker onPick={(file) => show({ file, dateOrder: Option.none() })} />
      {Option.match(picked, {
        onNone: () => <PastImports />,
        onSome: (upload) => (
          <UploadPreview
            upload={upload}
            onChange={show}
            onCancel={() => setPicked(Option.none())}
          />
        ),
      })}
    </Page>
  )
}
