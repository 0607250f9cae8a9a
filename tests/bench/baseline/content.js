addEventListener('open-empty-popup', () => chrome.runtime.sendMessage('open'));
