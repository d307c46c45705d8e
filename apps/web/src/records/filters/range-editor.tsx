import { Record } from "effect"
import { type ReactNode, useState } from "react"
import { boxStyle, labelStyle } from "../../ui/form/frame.tsx"
import { EditorForm } from "./editor-form.tsx"
import type { Editing } from "./filter-control.ts"

export type Ends = Readonly<Record<"from" | "to", string>>

interface RangeEditorProps extends Pick<Editing, "label"> {
  readonly type: "date" | "number"
  readonly ends: Ends
  readonly apply: (ends: Ends) => void
}

const labels: Ends = { from: "From", to: "To" }

/** The browser reads a date or a number in the user's locale, and refuses ends in the wrong order. */
export default function RangeEditor({ label, type, apply, ...props }: RangeEditorProps): ReactNode {
  const [ends, setEnds] = useState(props.ends)
  const least: Ends = { from: "", to: ends.from }
  return (
    <EditorForm label={label} onApply={() => apply(ends)}>
      {Record.collect(labels, (end, name) => (
        <label key={end}>
          <span className={labelStyle}>{name}</span>
          <input
            type={type}
            step="any"
            min={least[end]}
            value={ends[end]}
            onChange={(event) => setEnds({ ...ends, [end]: event.target.value })}
            className={boxStyle}
          />
        </label>
      ))}
    </EditorForm>
  )
}
