chrome.runtime.onMessage.addListener(() => {
  chrome.windows.create({ url: 'empty.html', type: 'popup', width: 400, height: 668 });
});
