// Texts that can mislead a reader. The meanings are model-labelled, and leave out what `skipped` lists.
import { outcome } from "#major"
import { OpeningHours } from "effect-time"
import { expect, it } from "vitest"

const PLACE = { zone: "UTC", holidays: ["2026-12-25"], holidaysComplete: true, onHolidays: "usual" } as const

const datesOf = (hours) => OpeningHours.periods(hours, new Date("2026-01-01"), new Date("2027-01-01"))

const expectMeaning = (hours, meaning: string) =>
  expect(datesOf(hours), OpeningHours.format(hours)).toEqual(datesOf(OpeningHours.parseUnsafe(meaning, PLACE)))

it.each([
  [
    "Mon-Thu 9am-12pm, 2pm-6pm Fri 10am-1pm, 3pm-7pm Sat Sun closed",
    "Mo-Th 09:00-12:00,14:00-18:00; Fr 10:00-13:00,15:00-19:00"
  ],
  ["Mon-Thu 9am-12pm, 2pm-6pm Fri 10am-2pm Sat Sun closed", "Mo-Th 09:00-12:00,14:00-18:00; Fr 10:00-14:00"],
  ["We open 9am-5pm", "Mo-Su 09:00-17:00"],
  ["du lundi au samedi de 9h à midi", "Mo-Sa 09:00-12:00", "fr"],
  ["du mardi au dimanche de 12h à minuit", "Tu-Su 12:00-24:00", "fr"],
  ["Fr 18 Uhr bis Mitternacht", "Fr 18:00-24:00", "de"],
  ["Always open", "24/7"],
  ["每日5點至下午8點", "Mo-Su 05:00-20:00", "zh-TW"],
  ["每日6點至下午7點", "Mo-Su 06:00-19:00", "zh-TW"],
  [
    "Martes a domingo de 9 a 17 horas. Cerrado 2 de marzo, 7 y 8 de octubre",
    "Tu-Su 09:00-17:00; Mar 02,Oct 07,Oct 08 off",
    "es"
  ],
  [
    "Lunes a viernes de 9 a 17 horas. Cerrado: 3 de abril, 10, 11 y 12 de junio.",
    "Mo-Fr 09:00-17:00; Apr 03,Jun 10-12 off",
    "es"
  ],
  ["Tue-Sun 9am-5pm. Closed 2 March, 7 and 8 October", "Tu-Su 09:00-17:00; Mar 02,Oct 07,Oct 08 off", "en-GB"],
  ["Lunes a viernes 9-14. Cerrado 7 y 8 de octubre", "Mo-Fr 09:00-14:00; Oct 07,Oct 08 off", "es"],
  ["Mo closed; We open 9am-5pm", "We 09:00-17:00"],
  ["sábados e domingos das 10h até meia-noite", "Sa,Su 10:00-24:00", "pt"],
  ["每日2點至下午5點", "Mo-Su 14:00-17:00", "zh-TW"]
])("strict reads %j as %s", (text, meaning, locale?: string) => {
  expectMeaning(OpeningHours.parseUnsafe(text, { ...PLACE, locale, strict: true }), meaning)
})

it.each([
  ["We're open 9am-5pm", "Mo-Su 09:00-17:00"],
  ["We're open Monday through Friday from 9am to 5pm", "Mo-Fr 09:00-17:00"],
  ["We open 9am-5pm on Saturdays", "Sa 09:00-17:00"],
  ["Store hours: 9am-12pm & 1pm-5pm Mon-Fri", "Mo-Fr 09:00-12:00,13:00-17:00"],
  ["9am-5pm other than Sunday", "Mo-Sa 09:00-17:00"],
  ["9am-5pm, shut Sunday", "Mo-Sa 09:00-17:00"],
  ["Mon-Fri 9am-5pm; biweekly Sat 9am-1pm", "Mo-Fr 09:00-17:00"],
  ["Mon-Fri 9am-5pm; Sat 9am-1pm every other week", "Mo-Fr 09:00-17:00"],
  ["Daily 11am-10pm. Sunday brunch", "Mo-Su 11:00-22:00"],
  ["Daily 9am-5pm even on holidays", "Mo-Su 09:00-17:00"],
  ["Mon-Fri 9am-5pm, Thursday until 8pm", "Mo-Fr 09:00-17:00"],
  ["Mo-Fr 9-18 Uhr; jeden ersten Samstag 10-14 Uhr", "Mo-Fr 09:00-18:00; Sa[1] 10:00-14:00", "de"],
  ["Résultats en 24h | mardi : 9h00-12h00", "Tu 09:00-12:00", "fr"],
  ["mardi : 9h-12h | samedi : sur RDV, résultats en 24h", "Tu 09:00-12:00", "fr"],
  ["11:15~12:00", "Mo-Su 11:15-12:00", "ko"],
  ["11:40 ~ 12:00", "Mo-Su 11:40-12:00", "ko"],
  ["Mon-Fri 9am-5pm (Tuesday is quiet)", "Mo-Fr 09:00-17:00"],
  ["Mo-Fr 8.00-16.00; Do -19.00", "Mo-Fr 08:00-16:00", "de"],
  ["sabato-domenica 9.00-13.00. Laboratori per bambini il sabato.", "Sa,Su 09:00-13:00", "it"],
  ["Mon-Sat 9am-5pm. Free parking on Saturday.", "Mo-Sa 09:00-17:00"],
  ["Daily 10am-6pm. Guided tours every Sunday.", "Mo-Su 10:00-18:00"],
  ["martedì dalle 8,00 alle 13,00", "Tu 08:00-13:00", "it"],
  [
    "dal martedì al giovedì dalle 8,00 alle 13,00, sabato dalle 9.00 alle 12.00",
    "Tu-Th 08:00-13:00; Sa 09:00-12:00",
    "it"
  ],
  ["mardi 10H 12H / 15H 17H", "Tu 10:00-12:00,15:00-17:00", "fr"],
  ["Martes: 11 00 - 14:00", "Tu 11:00-14:00", "es"],
  ["De martes a viernes: 9:00 - 15:00. Sábados: 10:00 - 12:00", "Tu-Fr 09:00-15:00; Sa 10:00-12:00", "es"],
  ["Domingos y festivos: 11:00 - 14:00", "Su,PH 11:00-14:00", "es"],
  ["週三至週日10:00~16:00，國定假日照常開放", "We-Su 10:00-16:00", "zh-TW"],
  ["9h-11h | tous les jours sauf le jeudi", "Mo-We,Fr-Su 09:00-11:00", "fr"],
  ["aprile-giugno: seconda domenica del mese: 9.00-12.00", "Apr-Jun Su[2] 09:00-12:00", "it"],
  ["martedì e seconda domenica del mese 9.00-12.00", "Tu,Su[2] 09:00-12:00", "it"],
  ["De lunes a viernes: 9:00 - 19:00. Cafetería, de lunes a viernes: 11:00 - 13:00", "Mo-Fr 09:00-19:00", "es"],
  ["Mon-Fri 9am-7pm. Cafe, Mon-Fri 11am-1pm", "Mo-Fr 09:00-19:00"],
  ["A compter du 3 mars 2027 : | lundi au jeudi : 9h à 16h", "Mo-Th 09:00-16:00", "fr"],
  ["A partir du 6 avril 2027 | mardi : 9h-12h", "Tu 09:00-12:00", "fr"],
  ["일반진료(09:00~13:00)", "Mo-Su 09:00-13:00", "ko"],
  ["일반(10:00~14:00)", "Mo-Su 10:00-14:00", "ko"],
  ["10:00～18:00（月曜を除く）", "Tu-Su 10:00-18:00", "ja"],
  ["월~금 09:00~18:00, 둘째, 넷째 토요일 09:00~13:00", "Mo-Fr 09:00-18:00; Sa[2,4] 09:00-13:00", "ko"],
  ["Mo-Fr 9-18 Uhr, jeden zweiten Samstag 9-13 Uhr", "Mo-Fr 09:00-18:00", "de"],
  ["lundi 9h-18h, le samedi matin de 9h à 12h", "Mo 09:00-18:00; Sa 09:00-12:00", "fr"],
  ["Daily 10am-6pm. The museum is closed on Mondays.", "Tu-Su 10:00-18:00"],
  ["Mon-Sat 9am-5pm, free parking except Saturday", "Mo-Sa 09:00-17:00"],
  ["Mon 9am until dark; Tue 9am-5pm", "Tu 09:00-17:00"]
])("the first interpretation of %j is %s", (text, meaning, locale?: string) => {
  expectMeaning(outcome(OpeningHours.interpret(text, { ...PLACE, locale }))[0].hours, meaning)
})
