import { button, expect, expectAccessible, group, link } from "../support/test.ts"
import { fillBlank, input, save, test } from "./gallery.ts"

test("starts in the first field, and sends what each input holds", async ({ page }) => {
  await link(page, "Start a blank one").click()
  await expect(input(page, "Title")).toBeFocused()
  await fillBlank(page)
  await input(page, "Notes").fill("One\n\nTwo")
  await input(page, "Issued on").fill("1 April 2027")
  await input(page, "Send at").fill("2027-07-01T09:30")
  await input(page, "The billing address differs").check()
  await input(page, "City").last().fill("Hidden again")
  await input(page, "The billing address differs").uncheck()

  expect(await save(page, "Create invoice")).toEqual({
    title: "Stools",
    clientId: "00000000-0000-4000-8000-000000000003",
    copyTo: [],
    email: null,
    issuedOn: "2027-04-01",
    sendAt: "2027-07-01T16:30:00.000Z",
    order: null,
    notes: "One\n\nTwo",
    terms: { urgent: false, days: 14 },
    reminders: ["Call"],
    payment: { _tag: "Card", receipt: false },
    lines: [{ item: "Stool", quantity: 3, price: "12.50" }],
    address: { line1: "1 Mill Lane", line2: null, city: "Westfold", postalCode: "WF1" },
    billingAddress: null,
  })
})

test("passes axe with errors, conflicts and an open list, and disabled", async ({ page }) => {
  await input(page, "Title").fill("Mine")
  await input(page, "Discount (%)").fill("101")
  await input(page, "Mail").uncheck()
  await input(page, "Letter").uncheck()
  await button(page, "Edit as someone else").click()
  await button(page, "Save changes").click()
  await input(page, "Client").click()
  await expect(page.getByRole("option", { name: "Harbour Bakery" })).toBeVisible()
  await expectAccessible(page)

  await page.setViewportSize({ width: 360, height: 800 })
  await page.emulateMedia({ colorScheme: "dark" })
  await button(page, "Disable all").click()
  await expect(page.locator("form :is(input, select, textarea):enabled")).toHaveCount(0)
  await expectAccessible(page)
})

test("picks a record by keyboard, and refuses text that names none", async ({ page }) => {
  const client = input(page, "Client")
  await expect(client).toHaveValue("Harbour Books")
  await client.fill("nobody")
  await expect(page.getByText("Nothing matches.")).toBeVisible()
  await button(page, "Save changes").click()
  await expect(client).toHaveAccessibleDescription("Choose one from the list.")

  await client.fill("harbour")
  await expect(page.getByRole("listbox").getByRole("option")).toHaveCount(2)
  for (const key of ["ArrowDown", "ArrowDown", "Enter"]) await client.press(key)
  await expect(client).toHaveValue("Harbour Bakery")
  expect(await save(page)).toMatchObject({ clientId: "00000000-0000-4000-8000-000000000002" })
})

test("holds a file to its schema's type and size", async ({ page }) => {
  const order = input(page, "Order")
  const choose = (name: string, mimeType: string, bytes: number) =>
    order.setInputFiles({ name, mimeType, buffer: Buffer.alloc(bytes) })
  await choose("order.txt", "text/plain", 1)
  await expect(order).toHaveAccessibleDescription("Choose a file of type pdf.")
  await choose("order.pdf", "application/pdf", 2_000_001)
  await expect(order).toHaveAccessibleDescription("Choose a file of at most 2MB.")
  await button(page, "Remove the file").click()
  await expect(order).toHaveValue("")
  await choose("order.pdf", "application/pdf", 10)
  expect(await save(page)).not.toMatchObject({ order: null })
})

test("offers options that depend on another field, and keeps the chosen one in view", async ({
  page,
}) => {
  const days = input(page, "Due in")
  await input(page, "Urgent").check()
  await button(page, "Save changes").click()
  await expect(days).toHaveValue("30")
  await expect(days).toHaveAccessibleDescription("An urgent invoice is due within 14 days.")
  await days.selectOption("A week")
  await expect(days.locator("option:enabled")).toHaveText(["A week", "Two weeks"])
})

test("counts a checkbox group as one field, with no order", async ({ page }) => {
  await input(page, "Letter").uncheck()
  await input(page, "Mail").uncheck()
  await input(page, "Title").focus()
  await expect(group(page, "Remind by")).toHaveAccessibleDescription("Choose at least one.")
  await input(page, "Mail").check()
  await input(page, "Letter").check()
  await link(page, "Start a blank one").click()
  await expect(button(page, "Create invoice")).toBeVisible()
})

test("reads a pasted date, and says what is wrong with others", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"])
  const date = input(page, "Issued on")
  for (const [typed, description] of Object.entries({
    "30 February": /^There is no such day/,
    "30/02/2026": /^There is no such day/,
    "0101198100": /^Enter a whole date with a four-digit year/,
    "0101": /^Enter a whole date with a four-digit year/,
  })) {
    await date.fill(typed)
    await date.blur()
    await expect(date).toHaveAccessibleDescription(description)
    await expect(date).toHaveValue(typed)
  }
  for (const pasted of ["1981-04-01", "1 April 1981"]) {
    await page.evaluate((text) => navigator.clipboard.writeText(text), pasted)
    await date.focus()
    await date.press("ControlOrMeta+v")
    await date.blur()
    await expect(date).toHaveValue("1981-04-01")
    await expect(date).toHaveAccessibleDescription("1 Apr 1981")
  }
})

test("sends a local time as UTC, also on the nights that clocks change", async ({ page }) => {
  const time = input(page, "Send at")
  await expect(time).toHaveValue("2026-03-02T09:30")
  await time.press("Tab")
  expect(await save(page)).toMatchObject({ sendAt: "2026-03-02T17:30:15.000Z" })

  await time.fill("2026-03-08T02:30")
  await time.blur()
  await expect(time).toHaveAccessibleDescription("The clocks skip this time on that night.")
  await time.press("Backspace")
  await button(page, "Save changes").click()
  await expect(time).toHaveAccessibleDescription(/^Enter a day that exists/)

  await time.fill("2026-11-01T01:30")
  await input(page, "This time comes twice that night").selectOption("Second")
  expect(await save(page)).toMatchObject({ sendAt: "2026-11-01T09:30:00.000Z" })
})
