/** Tests of web pages in headless Chromium, against servers on loopback. */
package io.github.hdtsail.browser;
