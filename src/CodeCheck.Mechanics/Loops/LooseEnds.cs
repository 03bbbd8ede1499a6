namespace CodeCheck.Mechanics;

/// <summary>How a record falls short of whole cycles. Each figure is a size, and 0 where it is within the dead band.</summary>
/// <param name="LeftOutBefore">The peak of what comes before the first cycle.</param>
/// <param name="LeftOutAfter">The peak of what comes after the last cycle.</param>
/// <param name="OpenStart">How far from zero the first cycle starts.</param>
/// <param name="OpenEnd">How far from zero the last cycle stops.</param>
internal sealed record LooseEnds(double LeftOutBefore, double LeftOutAfter, double OpenStart, double OpenEnd);
