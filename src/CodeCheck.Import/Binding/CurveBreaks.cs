using CodeCheck.Model;

namespace CodeCheck.Import;

/// <summary>Refuses a second curve that only a gap parts from the first. A gap after which the curve goes on is harmless.</summary>
internal sealed class CurveBreaks(Table table)
{
    private Fact? curve;
    private double first;
    private double last;
    private bool isApart;

    /// <summary>Sees every row, for the gap may stand above one that is not taken.</summary>
    public void Pass(DataRows rows) => isApart |= rows.IsApart;

    public void Take(Fact owner, Fact point, int line)
    {
        var displacement = point.At("displacement");
        if (displacement.IsGap)
        {
            return;
        }

        if (!ReferenceEquals(owner, curve))
        {
            (curve, first) = (owner, displacement.Number);
        }
        else if (isApart && 2 * Math.Abs(displacement.Number - first) < Math.Abs(last - first))
        {
            throw new InputException(table.Grid.Place(line), new(
                "After a gap the displacements start again here, as those of another curve do. Choose one curve's lines with 'rows:'.",
                "Μετά από κενό οι μετακινήσεις ξαναρχίζουν εδώ, σαν άλλης καμπύλης. Επιλέξτε τις γραμμές μίας καμπύλης με το «rows:»."));
        }

        (last, isApart) = (displacement.Number, false);
    }
}
