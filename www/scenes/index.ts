import type { Question, QuestionOf, Result } from "../engine/protocol.ts";
import type { Value } from "../state/fields.ts";
import { collide } from "./collide/scene.tsx";
import { distances } from "./distances/scene.tsx";
import { expander } from "./expander/scene.tsx";
import { filter } from "./filter/scene.tsx";
import { opponent } from "./opponent/scene.tsx";
import { picture } from "./picture/scene.tsx";
import { plant } from "./plant/scene.tsx";
import { recover } from "./recover/scene.tsx";
import { representatives } from "./representatives/scene.tsx";
import { scale } from "./scale/scene.tsx";
import type { Scene } from "./scene.ts";
import { theorem } from "./theorem/scene.tsx";
import { walk } from "./walk/scene.tsx";

export type SceneName = Value<"scene">;

const byName: { [Name in SceneName]: Scene<Result<Name>, QuestionOf<Name>> } = {
  picture,
  plant,
  walk,
  expander,
  collide,
  filter,
  distances,
  representatives,
  recover,
  opponent,
  theorem,
  scale,
};

/** Each scene is only ever given the results of the job that has its name. */
export const scenes = byName as Record<SceneName, Scene<Result<SceneName>, Question>>;

export const chapters: { title: string; scenes: SceneName[] }[] = [
  { title: "The trick", scenes: ["picture", "plant"] },
  {
    title: "How it works",
    scenes: ["walk", "expander", "collide", "filter", "distances", "representatives", "recover"],
  },
  { title: "What is proved", scenes: ["opponent", "theorem", "scale"] },
];
