using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>The words of a space-parted file, each in the column of its <see cref="Listing"/>.</summary>
/// <param name="headingLine">The rows down to this one are passed on as they are.</param>
internal sealed class ListingGrid(Grid words, Listing listing, int headingLine) : Grid(words.File, words.Sheet)
{
    private static readonly Text Repeats = new(
        "Where a row starts with blank cells, as here, the labels of the row above were taken to go on.",
        "Όπου μια γραμμή αρχίζει με κενά κελιά, όπως εδώ, θεωρήθηκε ότι συνεχίζονται οι ονομασίες της προηγούμενης γραμμής.");

    public override DecimalMarks Marks => words.Marks;

    public override char Separator => ' ';

    public override RowCursor Open() => new Cursor(words.Open(), listing, headingLine);

    private sealed class Cursor(RowCursor inner, Listing listing, int headingLine) : WrappingCursor(inner)
    {
        private readonly Band[] bands = [.. listing.Bands ?? []];
        private readonly Extent[] cells = new Extent[listing.Width];
        private readonly Label[] labels = [.. (listing.Bands ?? []).SkipLast(1).TakeWhile(IsLabel).Select(_ => new Label())];
        private char[] letters = new char[256];
        private bool isPlaced;
        private int repeated;

        public override int Count => isPlaced ? cells.Length : Inner.Count;

        public override bool IsRagged => !isPlaced && Line > headingLine && Inner.Count != cells.Length;

        public override Text? Caution => repeated > 0 ? Repeats
            : listing.Names is null && MayPartThousands() ? RowNotices.SpacedThousands
            : null;

        public override ReadOnlySpan<char> this[int column] =>
            !isPlaced ? Inner[column]
            : (uint)column >= (uint)cells.Length ? []
            : column < repeated ? labels[column].Text
            : letters.AsSpan(cells[column].Start..cells[column].End);

        public override bool IsRepeated(int column) => column < repeated;

        public override bool Next()
        {
            if (!base.Next())
            {
                return false;
            }

            isPlaced = bands.Length > 0 && Line > headingLine && Inner.HasExtents && !Inner[0].IsEmpty && !IsPlainlyFull() && Place();
            RepeatLabels();
            return true;
        }

        // Names and whole numbers, with no unit.
        private static bool IsLabel(Band band) => band.Names.Count > 0 && band.Names.TrueForAll(name => TableFinder.Split(name.Text).Unit is null)
            && band.Values.Count > 0 && band.Values.TrueForAll(word => Band.MayGoOnAName(word.Text));

        // With a word for each column, only a name of several words can hide a blank cell.
        private bool IsPlainlyFull()
        {
            for (var i = 1; i < Inner.Count; i++)
            {
                if (Inner.ExtentOf(i).Start == Inner.ExtentOf(i - 1).End + 1 && !RowKinds.StartsAsNumber(Inner[i - 1]))
                {
                    return false;
                }
            }

            return Inner.Count == cells.Length;
        }

        // With no heading, 3 500 may be two cells; but hardly where wider gaps part the others.
        private bool MayPartThousands()
        {
            var (isPadded, hasGroup) = (false, false);
            for (var i = 1; Inner.HasExtents && i < Inner.Count; i++)
            {
                var isClose = Inner.ExtentOf(i).Start == Inner.ExtentOf(i - 1).End + 1;
                var isGroup = isClose && AreDigitGroups(Inner[i - 1].TrimStart("+-−"), Inner[i]);
                (isPadded, hasGroup) = (isPadded || !isClose, hasGroup || isGroup);
            }

            return isPadded && hasGroup;
        }

        private static bool AreDigitGroups(ReadOnlySpan<char> left, ReadOnlySpan<char> right) =>
            left is [not '0', ..] and { Length: <= 3 } && !left.ContainsAnyExceptInRange('0', '9')
            && right is [_, _, _] or [_, _, _, '.' or ',', ..] && !right[..3].ContainsAnyExceptInRange('0', '9');

        private bool Place()
        {
            Array.Clear(cells);
            var end = Inner.ExtentOf(Inner.Count - 1).End;
            letters = end > letters.Length ? new char[2 * end] : letters;
            for (int word = 0, last = -1, length = 0; word < Inner.Count; word++)
            {
                var text = Inner[word];
                var column = ColumnOf(word, last);
                if (column < 0 || length + text.Length >= letters.Length)
                {
                    return false;
                }

                letters[length++] = ' ';
                text.CopyTo(letters.AsSpan(length));
                cells[column] = new(column == last ? cells[column].Start : length, length + text.Length);
                (last, length) = (column, length + text.Length);
            }

            return true;
        }

        // -1 if the word stands in no column, or across two.
        private int ColumnOf(int word, int last)
        {
            var at = Inner.ExtentOf(word);
            var column = Math.Max(last, 0);
            while (column < bands.Length && bands[column].Extent.End <= at.Start)
            {
                column++;
            }

            var isWithin = column < bands.Length && bands[column].Extent.Overlaps(at);
            if (isWithin && column + 1 < bands.Length && bands[column + 1].Extent.Overlaps(at))
            {
                return -1;
            }

            if (isWithin && column != last)
            {
                return bands[column].LinesUp(Inner[word], at) ? column : -1;
            }

            var goesOn = last >= 0 && bands[last].HoldsText && at.Start == Inner.ExtentOf(word - 1).End + 1 && Band.MayGoOnAName(Inner[word]);
            return goesOn && !RowKinds.StartsAsNumber(letters.AsSpan(cells[last].Start, 1)) ? last : -1;
        }

        // A blank line, a rule or a line of words ends a group, so that a sum below it is given no label.
        private void RepeatLabels()
        {
            repeated = 0;
            var first = 0;
            while (first < Count && this[first].IsEmpty)
            {
                first++;
            }

            var isValues = labels.Length > 0 && !IsRagged && first < Count && !RowKinds.IsTotal(this[first]) && HasNumber();
            for (var i = isValues ? first : 0; i < labels.Length; i++)
            {
                labels[i].Keep(isValues ? this[i] : []);
            }

            repeated = isValues && !labels[0].Text.IsEmpty ? Math.Min(first, labels.Length) : 0;
        }

        private bool HasNumber()
        {
            var column = Count - 1;
            while (column >= 0 && !RowKinds.StartsAsNumber(this[column]))
            {
                column--;
            }

            return column >= 0;
        }
    }

    private sealed class Label
    {
        private char[] letters = [];
        private int length;

        public ReadOnlySpan<char> Text => letters.AsSpan(0, length);

        public void Keep(ReadOnlySpan<char> text)
        {
            letters = text.Length > letters.Length ? new char[2 * text.Length] : letters;
            text.CopyTo(letters);
            length = text.Length;
        }
    }
}
