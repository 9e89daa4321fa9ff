import { type PriorityArray, pointWriteArray, priorityArray } from "hayrick";

export const restored: PriorityArray = priorityArray(pointWriteArray(priorityArray()));
export const free: PriorityArray[] = ["fan", "pump"].map(priorityArray);

// @ts-expect-error A number is no saved array.
priorityArray(70);
