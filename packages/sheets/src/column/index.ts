export { columnChapter } from "./chapter.js";
export { columnScheduleChapter } from "./schedule.js";
