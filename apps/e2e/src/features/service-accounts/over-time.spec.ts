import { DateTime, Effect } from "effect"
import { rpc } from "../../support/api.ts"
import { button, expect, expectAccessible, heading, link, test } from "../../support/test.ts"
import { addAccount, addPerson } from "../persons/persons.ts"

const inDays = (days: number) =>
  DateTime.formatIsoDateUtc(DateTime.add(Effect.runSync(DateTime.now), { days }))

test("moves an account to a new holder, from a day ahead", async ({ page, colleague }) => {
  const [leaver, newcomer] = [await addPerson(colleague), await addPerson(colleague)]
  const { details } = await addAccount(colleague, leaver.id)
  await page.goto(leaver.path)
  const card = page.getByRole("article", { name: details.meterNumber })

  await button(card, "Move out, move in").click()
  await page.getByRole("combobox", { name: "New holder" }).fill(newcomer.details.name)
  await expect(page.getByRole("option")).toHaveCount(1)
  await expectAccessible(page)
  await page.getByRole("option").click()
  const day = page.getByLabel("Day of the move")
  await day.fill("2205-01-01")
  await button(page, "Move account").click()
  await expect(day).toHaveAccessibleDescription(/at most a year ahead/)
  await day.fill(inDays(30))
  await button(page, "Move account").click()
  await expect(card).toContainText("Closes on")
  await expect(page.getByRole("dialog")).toHaveCount(0)

  await page.goto(newcomer.path)
  await expect(card).toContainText("Opens on")
  await expect(card).toContainText("1 Mill Lane")
})

test("links to the holder of a meter, whose closing can be brought forward", async ({
  page,
  context,
  colleague,
}) => {
  const [holder, newcomer] = [await addPerson(colleague), await addPerson(colleague)]
  const { id, details } = await addAccount(colleague, holder.id)
  await rpc(colleague, "serviceAccount.close", { id, version: 1, closedOn: inDays(90) })
  const own = await addAccount(colleague, newcomer.id)
  await page.goto(`${own.path}/edit`)
  await page.getByLabel("Meter number").fill(`${details.meterNumber.replace("-", " ")}\u200b`)
  await page.getByLabel("Opened on").fill("2024-01-01")
  await button(page, "Save changes").click()

  const opening = context.waitForEvent("page")
  await link(page, holder.details.name).click()
  const tab = await opening
  await expect(heading(tab, holder.details.name)).toBeVisible()
  await button(tab, "Close sooner").click()
  await tab.getByLabel("Closed on").fill("2024-01-01")
  await button(tab, "Close account").click()
  await expect(tab.getByRole("article").locator(".badge")).toHaveText("Closed")
})
