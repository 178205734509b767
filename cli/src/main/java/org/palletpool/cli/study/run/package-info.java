/** The running of a study's grid in fresh processes, and the record that each run leaves. */
@NullMarked
package org.palletpool.cli.study.run;

import org.jspecify.annotations.NullMarked;
