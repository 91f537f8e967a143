package org.panelbench.importer.document;

import java.util.List;

/**
 * A datasheet's lines and tables, in reading order. A table that runs over several pages is one table.
 *
 * @param origin names it in messages: its file
 * @param margins the running headers and footers, once each, which often name the model and the revision
 */
public record Document(String origin, List<Block> blocks, List<Block.Line> margins) {}
