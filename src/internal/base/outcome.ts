/**
 * Whatever can fail is written once, as a function that returns its value or its error. This file turns that outcome
 * into the three public forms.
 */
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import { InvalidTimeError } from "./errors.js"

export const isError = (outcome: unknown): outcome is Error => outcome instanceof Error

export const toEffect = <T>(outcome: T): Effect.Effect<Exclude<T, Error>, Extract<T, Error>> =>
  isError(outcome) ? Effect.fail(outcome as Extract<T, Error>) : Effect.succeed(outcome as Exclude<T, Error>)

/**
 * As `toEffect`, for work that throws when an argument is not of its declared type. That is a bug in the caller, so it
 * becomes a defect: a function that returns an Effect never throws.
 */
export const toEffectOrDie = <T>(work: () => T): Effect.Effect<Exclude<T, Error>, Extract<T, Error>> => {
  try {
    return toEffect(work())
  } catch (error) {
    return Effect.die(error)
  }
}

export const toOption = <T>(outcome: T): Option.Option<Exclude<T, Error>> =>
  isError(outcome) ? Option.none() : Option.some(outcome as Exclude<T, Error>)

/** Throws with a stack: an error that is thrown is a bug to find, not a row to report. */
export const raise = (error: Error): never => {
  ;(Error as { captureStackTrace?: (target: object) => void }).captureStackTrace?.(error)
  throw error
}

export const orThrow = <T>(outcome: T): Exclude<T, Error> =>
  isError(outcome) ? raise(outcome) : (outcome as Exclude<T, Error>)

export const invalid = (field: string, value: unknown, expected: string): InvalidTimeError =>
  new InvalidTimeError({ field, value, expected })

export const notFinite = (field: string, value: unknown): InvalidTimeError => invalid(field, value, "a finite number")

/** An amount for pure arithmetic, where anything but a finite number is the caller's bug. */
export const assertFinite = (field: string, value: number): number =>
  Number.isFinite(value) ? value : raise(notFinite(field, value))
