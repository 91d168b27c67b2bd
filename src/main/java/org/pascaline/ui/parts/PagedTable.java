package org.pascaline.ui.parts;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextField;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.pascaline.lab.Slice;

/** A long list with a search field, one page at a time. */
public final class PagedTable<T> extends Div {
  private static final int PAGE = 30;

  private final TextField search;
  private final Div body = Html.div("card");
  private final BiFunction<String, Slice, List<T>> finder;
  private final Function<List<T>, Component> table;
  private final String whenEmpty;
  private int offset;

  /**
   * Shows the first page.
   *
   * @param finder gives a part of the records that have a text
   * @param table draws one page of them
   */
  public PagedTable(
      String placeholder,
      String whenEmpty,
      BiFunction<String, Slice, List<T>> finder,
      Function<List<T>, Component> table) {
    this.finder = finder;
    this.table = table;
    this.whenEmpty = whenEmpty;
    search = Controls.search(placeholder, () -> turnTo(0));
    setClassName("stack");
    add(Html.div("actions", search), body);
    refresh();
  }

  /** For a list that is in memory. {@code words} gives what a search looks through. */
  public static <T> PagedTable<T> of(
      String placeholder,
      String whenEmpty,
      List<T> all,
      Function<T, String> words,
      Function<List<T>, Component> table) {
    return new PagedTable<>(
        placeholder,
        whenEmpty,
        (text, slice) ->
            all.stream()
                .filter(
                    item ->
                        words
                            .apply(item)
                            .toLowerCase(Locale.ROOT)
                            .contains(text.strip().toLowerCase(Locale.ROOT)))
                .skip(slice.offset())
                .limit(slice.limit())
                .toList(),
        table);
  }

  /** Reads the current page again. */
  public void refresh() {
    // One more than is shown tells whether there is a next page.
    List<T> found = finder.apply(search.getValue(), new Slice(offset, PAGE + 1));
    if (found.isEmpty() && offset > 0) {
      turnTo(offset - PAGE);
      return;
    }
    List<T> shown = found.subList(0, Math.min(PAGE, found.size()));
    body.removeAll();
    body.add(
        shown.isEmpty()
            ? Html.empty(search.getValue().isBlank() ? whenEmpty : "Nothing has this text.")
            : table.apply(shown));
    if (offset > 0 || found.size() > PAGE) {
      Button previous = Buttons.small("Previous", () -> turnTo(offset - PAGE));
      Button next = Buttons.small("Next", () -> turnTo(offset + PAGE));
      previous.setEnabled(offset > 0);
      next.setEnabled(found.size() > PAGE);
      Span range = Html.span("help", (offset + 1) + " to " + (offset + shown.size()));
      body.add(Html.div("actions pager", range, previous, next));
    }
  }

  private void turnTo(int first) {
    offset = Math.max(0, first);
    refresh();
  }
}
