import type { Question } from "../engine/protocol.ts";
import type { SceneName } from "../model/fields.ts";
import { collide } from "./collide/scene.ts";
import { distances } from "./distances/scene.ts";
import { expander } from "./expander/scene.ts";
import { filter } from "./filter/scene.ts";
import type { QuestionOf, Result } from "./jobs.ts";
import { limits } from "./limits/scene.ts";
import { meet } from "./meet/scene.ts";
import { opponent } from "./opponent/scene.ts";
import { picture } from "./picture/scene.ts";
import { plant } from "./plant/scene.ts";
import { playground } from "./playground/scene.ts";
import { recover } from "./recover/scene.ts";
import { representatives } from "./representatives/scene.ts";
import { scale } from "./scale/scene.ts";
import type { Scene } from "./shared/scene.ts";
import { theorem } from "./theorem/scene.ts";
import { tree } from "./tree/scene.ts";
import { walk } from "./walk/scene.ts";

/** The scene `summary` has only the story's own words in place of a figure. */
export type FigureName = Exclude<SceneName, "summary">;

type DataOf<Name extends FigureName> = Name extends "limits" ? (Result<Name> | undefined)[] : Result<Name>;

const byName: { [Name in FigureName]: Scene<DataOf<Name>, QuestionOf<Name>> } = {
  playground,
  limits,
  picture,
  plant,
  walk,
  meet,
  collide,
  tree,
  expander,
  filter,
  distances,
  representatives,
  recover,
  opponent,
  theorem,
  scale,
};

/** Each scene is only ever given the results of its own requests. */
export const scenes = byName as Partial<Record<SceneName, Scene<unknown, Question, unknown>>>;
