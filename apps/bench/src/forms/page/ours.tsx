import { type Field, useField, useForm } from "@app/form"
import { Effect, Option, Record, Schema } from "effect"
import {
  type Contender,
  fieldNames,
  fill,
  groupNames,
  initialValues,
  Input,
  required,
  tooLong,
} from "./contender.tsx"

const text = () =>
  Schema.String.pipe(
    Schema.minLength(1, { message: () => required }),
    Schema.maxLength(200, { message: () => tooLong }),
  )

const Text = ({ field, label }: { readonly field: Field<string>; readonly label: string }) => {
  const { value, error } = useField(field)
  return (
    <Input
      label={label}
      error={Option.getOrUndefined(error)}
      value={value}
      onChange={(event) => field.set(event.target.value)}
      onBlur={field.blur}
    />
  )
}

export const ours: Contender = (groups) => {
  const schema = Schema.Struct(
    fill(groupNames(groups), () => Schema.Struct(fill(fieldNames, text))),
  )
  const initial = initialValues(groups)

  return function Ours() {
    const form = useForm(schema, { initial, onSubmit: () => Effect.void })
    return (
      <form onSubmit={form.submit}>
        {Record.collect(form.fields, (group, fields) => (
          <fieldset key={group}>
            {Record.collect(fields, (name, field) => (
              <Text key={name} label={name} field={field} />
            ))}
          </fieldset>
        ))}
      </form>
    )
  }
}
