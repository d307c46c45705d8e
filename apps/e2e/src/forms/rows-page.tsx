import { type Field, useField, useForm, useList } from "@app/form"
import { Effect, Option, Schema } from "effect"
import { createRoot } from "react-dom/client"

// No page of the app inserts or moves rows. Here keys do, since a button would take the focus.

const Line = Schema.String.pipe(Schema.maxLength(3, { message: () => "Too long." }))
const Note = Schema.Struct({ lines: Schema.Array(Line) })

const Row = ({ field }: { readonly field: Field<string> }) => {
  const { value, error, touched } = useField(field)
  return (
    <li data-touched={touched}>
      <input value={value} onChange={({ target }) => field.set(target.value)} onBlur={field.blur} />
      {Option.getOrNull(error)}
    </li>
  )
}

const Rows = () => {
  const { lines } = useForm(Note, {
    initial: { lines: ["a", "b", "c"] },
    onSubmit: () => Effect.void,
  }).fields
  const commands: Partial<Record<string, () => void>> = {
    Insert: () => lines.insert(0, "new"),
    PageDown: () => lines.move(2, 3),
    Escape: () => lines.remove(2),
  }
  return (
    <ol onKeyDown={({ key }) => commands[key]?.()}>
      {useList(lines).rows.map(({ key, fields }) => (
        <Row key={key} field={fields} />
      ))}
    </ol>
  )
}

createRoot(document.body.appendChild(document.createElement("main"))).render(<Rows />)
