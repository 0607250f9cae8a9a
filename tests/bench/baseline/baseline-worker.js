chrome.runtime.onMessage.addListener((url) => {
  chrome.windows.create({ url, type: 'popup', width: 400, height: 668 });
});
