/** The web server and what all pages share. Each subpackage holds the routes of one part of the site. */
@NullMarked
package blockyard.web;

import org.jspecify.annotations.NullMarked;
