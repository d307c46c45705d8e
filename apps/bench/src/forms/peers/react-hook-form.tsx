import { zodResolver } from "@hookform/resolvers/zod"
import { useForm } from "react-hook-form"
import { z } from "zod"
import {
  type Contender,
  fieldNames,
  fill,
  groupNames,
  initialValues,
  Input,
} from "../page/contender.tsx"
import { text } from "./zod-text.ts"

/** Uncontrolled inputs and a resolver: while the errors stay the same, nothing renders. */
export const reactHookForm: Contender = (groups) => {
  const resolver = zodResolver(
    z.object(fill(groupNames(groups), () => z.object(fill(fieldNames, text)))),
  )
  const defaultValues = initialValues(groups)

  return function ReactHookForm() {
    const { register, handleSubmit, formState } = useForm({
      resolver,
      defaultValues,
      mode: "onChange",
    })
    return (
      <form onSubmit={(event) => void handleSubmit(() => undefined)(event)}>
        {groupNames(groups).map((group) => (
          <fieldset key={group}>
            {fieldNames.map((name) => (
              <Input
                key={name}
                label={name}
                error={formState.errors[group]?.[name]?.message}
                {...register(`${group}.${name}`)}
              />
            ))}
          </fieldset>
        ))}
      </form>
    )
  }
}
