export { footingChapter } from "./chapter.js";
export { footingScheduleChapter } from "./schedule.js";
