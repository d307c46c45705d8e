import { useForm } from "@tanstack/react-form"
import {
  type Contender,
  fieldNames,
  fill,
  groupNames,
  initialValues,
  Input,
} from "../page/contender.tsx"
import { text } from "./zod-text.ts"

/** A schema per field, so that a keystroke validates that field alone. */
export const tanStackForm: Contender = (groups) => {
  const schemas = fill(groupNames(groups), () => fill(fieldNames, text))
  const defaultValues = initialValues(groups)

  return function TanStackForm() {
    const form = useForm({ defaultValues })
    return (
      <form onSubmit={() => void form.handleSubmit()}>
        {Object.entries(schemas).map(([group, fields]) => (
          <fieldset key={group}>
            {Object.entries(fields).map(([name, schema]) => (
              <form.Field key={name} name={`${group}.${name}`} validators={{ onChange: schema }}>
                {(field) => (
                  <Input
                    label={name}
                    error={field.state.meta.errors[0]?.message}
                    value={field.state.value}
                    onChange={(event) => field.handleChange(event.target.value)}
                    onBlur={field.handleBlur}
                  />
                )}
              </form.Field>
            ))}
          </fieldset>
        ))}
      </form>
    )
  }
}
