export { slabChapter } from "./chapter.js";
export { slabScheduleChapter } from "./schedule.js";
