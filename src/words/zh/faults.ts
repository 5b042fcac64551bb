import type { faultWords as english } from '../en/faults.ts';

export const faultWords: typeof english = {
  'fault.required': '这一项需要填写。',
  'fault.type.choice': '请选择一项（序号 0 至 {last}）。',
  'fault.type.multi': '请选择互不重复的选项（序号 0 至 {last}）。',
  'fault.type.likert': '请在 1 到 {last} 之间选一档。',
  'fault.type.boolean': '请回答“是”或“否”。',
  'fault.type.number': '请输入数字，例如 1500 或 2.5。',
  'fault.type.text': '请输入文字。',
  'fault.type.date': '请输入完整、有效的日期，例如 2031-12-24。',
  'fault.integer': '请输入整数。',
  'fault.exclusive': '“{option}”不能和其他选项同时选。',
  'fault.count.min': '至少选 {min} 项。',
  'fault.count.max': '最多选 {max} 项。',
  'fault.number.min': '不能小于 {min}。',
  'fault.number.max': '不能大于 {max}。',
  'fault.length.min': '至少写 {min} 个字。',
  'fault.length.max': '最多 {max} 个字。',
  'fault.date.min': '不能早于 {min}。',
  'fault.date.max': '不能晚于 {max}。',
};
