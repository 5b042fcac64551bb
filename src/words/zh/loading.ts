import type { loadingWords as english } from '../en/loading.ts';

export const loadingWords: typeof english = {
  'failed.title': '页面没能加载',
  'failed.text': '请检查网络，然后再试一次。',
  'failed.retry': '重试',
  loading: '加载中…',
};
