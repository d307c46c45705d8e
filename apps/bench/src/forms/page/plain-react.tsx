import { useState } from "react"
import { type Contender, fieldNames, groupNames, Input, required } from "./contender.tsx"

const errors: Record<string, string> = { "": required }

const Text = ({ label }: { readonly label: string }) => {
  const [value, setValue] = useState("text")
  return (
    <Input
      label={label}
      error={errors[value]}
      value={value}
      onChange={(event) => setValue(event.target.value)}
    />
  )
}

/** No form and no schema: what React, the browser and the benchmark itself cost. */
export const plainReact: Contender = (groups) =>
  function PlainReact() {
    return (
      <form>
        {groupNames(groups).map((group) => (
          <fieldset key={group}>
            {fieldNames.map((name) => (
              <Text key={name} label={name} />
            ))}
          </fieldset>
        ))}
      </form>
    )
  }
