import { Option } from "effect"
import { Download } from "lucide-react"
import { type ReactNode, useState } from "react"
import { Page } from "../../ui/page.tsx"
import { FilePicker } from "./file-picker.tsx"
import { PastImports } from "./past-imports.tsx"
import { UploadPreview } from "./upload-preview.tsx"

export default function ImportListPage(): ReactNode {
  const [picked, setPicked] = useState(Option.none<{ file: File; key: number }>())
  // A new key drops the choices that were made for the file before.
  const pick = (file: File) =>
    setPicked(Option.some({ file, key: (Option.getOrUndefined(picked)?.key ?? 0) + 1 }))
  return (
    <Page
      title="Imports"
      description="Add many persons and their accounts at once, from a spreadsheet."
      actions={
        <a href="/api/imports/sample.csv" download className="button">
          <Download />
          Sample file
        </a>
      }
    >
      <FilePicker onPick={pick} />
      {Option.match(picked, {
        onNone: () => <PastImports />,
        onSome: ({ file, key }) => (
          <UploadPreview key={key} file={file} onCancel={() => setPicked(Option.none())} />
        ),
      })}
    </Page>
  )
}
