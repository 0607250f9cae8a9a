addEventListener('open-popup', ({ detail }) => chrome.runtime.sendMessage(detail));
