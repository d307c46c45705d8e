import { DateTime, Effect } from "effect"
import { rpc } from "../../support/api.ts"
import { button, expect, expectAccessible, heading, link, test } from "../../support/test.ts"
import { addAccount, addPerson, changeAccount } from "../persons/persons.ts"

const inDays = (days: number) =>
  DateTime.formatIsoDateUtc(DateTime.add(Effect.runSync(DateTime.now), { days }))

test("plans a move, changes its day and calls it off", async ({ page, colleague }) => {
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

  const history = page.getByRole("region", { name: "History" })
  await expect(history).toContainText(`Moved from ${leaver.details.name}`)
  await link(history, leaver.details.name).click()
  await expect(history).toContainText(`Moved to ${newcomer.details.name}`)
  await expect(card.locator(".badge")).toHaveText("Closing")
  await expectAccessible(page)

  await button(card, "Change moving day").click()
  await day.fill(inDays(40))
  await button(page, "Change day").click()
  await expect(history).toContainText("Moving day changed")
  await button(card, "Call off move").click()
  await button(page, "Call off the move").click()
  await expect(card.locator(".badge")).toHaveText("Active")
  await page.goto(newcomer.path)
  await expect(page.getByText("No accounts yet")).toBeVisible()
})

test("Escape closes the Move dialog after an error, and it names the version it saw", async ({
  page,
  colleague,
}) => {
  const [leaver, newcomer] = [await addPerson(colleague), await addPerson(colleague)]
  const account = await addAccount(colleague, leaver.id)
  const holder = page.getByRole("combobox", { name: "New holder" })
  const moveTo = async (name: string) => {
    await holder.fill(name)
    await page.getByRole("option", { name }).click()
    await button(page, "Move account").click()
  }
  await page.goto(leaver.path)

  await button(page, "Move out, move in").click()
  await moveTo(leaver.details.name)
  await expect(holder).toHaveAccessibleDescription(/holds the account already/)
  await page.keyboard.press("Escape")
  await expect(page.getByRole("dialog")).toHaveCount(0)

  await button(page, "Move out, move in").click()
  await changeAccount(colleague, account, { meterNumber: `${account.details.meterNumber}-2` })
  await expect(page.locator("article")).toContainText(`${account.details.meterNumber}-2`)
  await moveTo(newcomer.details.name)
  await expect(page.getByRole("dialog").getByRole("alert")).toContainText("changed")
})

test("goes by the server's day, whatever the browser's clock says", async ({ page, colleague }) => {
  const holder = await addPerson(colleague)
  const { id } = await addAccount(colleague, holder.id)
  await rpc(colleague, "serviceAccount.suspend", {
    id,
    version: 1,
    since: inDays(5),
    reason: "Works",
  })
  await rpc(colleague, "serviceAccount.close", { id, version: 2, closedOn: inDays(9) })
  await page.clock.install({ time: inDays(20) })
  await page.goto(holder.path)
  const card = page.getByRole("article")

  await expect(card).toContainText(/Suspension starts on.*Works.*Closes on/)
  await button(card, "Call off closing").click()
  await button(page, "Keep the account").click()
  await expect(card.locator(".badge")).toHaveText("Active")
  await expect(card).toContainText("Works")

  const askedAgain = page.waitForRequest((request) => /staff\.today/.test(request.postData() ?? ""))
  await page.clock.fastForward("25:00:00")
  await askedAgain
})

test("shows many accounts a page at a time, and finds one", async ({ page, colleague }) => {
  const holder = await addPerson(colleague)
  await Promise.all(Array.from({ length: 21 }, () => addAccount(colleague, holder.id)))
  const last = await addAccount(colleague, holder.id)
  await page.goto(holder.path)

  await expect(page.getByRole("article")).toHaveCount(20)
  await page.getByRole("searchbox").fill(last.details.meterNumber)
  await expect(page.getByRole("article")).toHaveText([new RegExp(last.details.meterNumber)])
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
