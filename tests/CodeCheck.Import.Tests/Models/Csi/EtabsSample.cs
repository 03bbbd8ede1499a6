namespace CodeCheck.Import.Tests.Csi;

/// <summary>One bay of 6 m by 4 m with a storey of 3 m, as the sheets of two generations of ETABS.</summary>
internal static class EtabsSample
{
    public const string Recent = """
        TABLE:  Story Definitions
        Tower|Name|Height|Master Story
        ||mm
        T1|Roof|2500|No
        T1|L1|3000|Yes

        TABLE:  Tower and Base Story Definitions
        Tower|BSName|BSElev
        ||m
        T1|Ground|-1

        TABLE:  Point Object Connectivity
        UniqueName|Is Auto Point|Story|PointBay|IsSpecial|X|Y|Z
        |||||m|m|m
        11|No|Ground|1|No|0|0|-1
        12|No|Ground|2|No|6|0|-1
        21|No|L1|1|No|0|0|2
        22|No|L1|2|No|6|0|2
        23|No|L1|3|No|6|4|2
        24|No|L1|4|No|3|5|2
        25|No|L1|5|No|0|4|2
        26|No|L1|6|No|2|2|2
        27|No|L1|7|No|9|9|2

        TABLE:  Column Object Connectivity
        Unique Name|Story|ColumnBay|UniquePtI|UniquePtJ|Length
        |||||m
        1|L1|C1|11|21|3

        TABLE:  Beam Object Connectivity
        Unique Name|Story|BeamBay|UniquePtI|UniquePtJ|Length
        |||||m
        2|L1|B1|21|25|4

        TABLE:  Floor Object Connectivity
        Unique Name|Story|FloorBay|UniquePt1|UniquePt2|UniquePt3|UniquePt4|Area
        |||||||m²
        5|L1|F1|21|25|24|23|27
        |||22

        TABLE:  Wall Object Connectivity
        UniqueName|Story|WallBay|UniquePt1|UniquePt2|UniquePt3|UniquePt4
        6|L1|W1|11|12|22|21

        TABLE:  Material Properties - General
        Material|Type|SymType
        C30|Concrete|Isotropic

        TABLE:  Material Properties - Basic Mechanical Properties
        Material|DensityType|UnitWeight|UnitMass|E1|G12|U12
        ||kN/m³|kg/m³|MPa|MPa
        C30|Weight|25|2549|33000|13750|0.2

        TABLE:  Material Properties - Concrete Data
        Material|Fc
        |MPa
        C30|30

        TABLE:  Reinforcing Bar Sizes
        Name|Diameter|Area
        |mm|cm²
        10|10|0.79
        20|20|3.14
        25|25|4.91

        TABLE:  Frame Section Property Definitions - Summary
        Name|Material|Shape|Area|J|I33|I22|As2|As3|I33 Modifier
        |||cm²|cm⁴|cm⁴|cm⁴|cm²|cm²
        C60x40|C30|Concrete Rectangular|2400|751250|720000|320000|2000|2000|0.7

        TABLE:  Frame Section Property Definitions - Concrete Rectangular
        Name|Material|Depth|Width|Design Type|I33 Modifier
        ||mm|mm
        C60x40|C30|600|400|Column|0.7

        TABLE:  Frame Section Property Definitions - Concrete Column Reinforcing
        Name|Longitudinal Bar Material|Is Designed?|Clear Cover to Ties|Number Bars 3-Dir|Number Bars 2-Dir|Longitudinal Bar Size|
        """ + """
        Corner Bar Size|Tie Bar Size|Tie Bar Spacing|Number Ties 3-Dir|Number Ties 2-Dir
        |||mm||||||mm
        C60x40|B500|No|35|3|5|20|25|10|125|4|2

        TABLE:  Slab Property Definitions
        Name|Modeling Type|Property Type|Material|Slab Thickness|Overall Depth|Rib Width at Top|Rib Width at Bottom|Rib Spacing 1
        ||||mm|mm|mm|mm|mm
        Ribs|Membrane|Ribbed|C30|70|320|150|90|600

        TABLE:  Wall Property Definitions - Specified
        Name|Modeling Type|Material|Wall Thickness|f22 Modifier
        |||mm
        W25|Shell-Thin|C30|250|0.5

        TABLE:  Frame Assignments - Section Properties
        Story|Label|UniqueName|Shape|Auto Select List|Section Property
        L1|C1|1|Concrete Rectangular|N.A.|C60x40
        L1|B1|2|Steel I/Wide Flange|N.A.|IPE300

        TABLE:  Frame Assignments - Local Axes
        Story|Label|UniqueName|Angle
        |||deg
        L1|C1|1|30

        TABLE:  Frame Assignments - Releases and Partial Fixity
        Story|Label|UniqueName|PI|PJ|M2I|M2J|M3I|M3J|M3J Spring
        |||||||||kN-m/rad
        L1|B1|2|No|No|No|No|No|Yes|900

        TABLE:  Frame Assignments - End Length Offsets
        Story|Label|UniqueName|Offset Option|Offset I|Offset J|Rigid Factor|Self Weight Option
        ||||mm|mm
        L1|C1|1|Auto|0|300|0.5|Auto

        TABLE:  Frame Assignments - Insertion Point
        Story|Label|UniqueName|Cardinal Point|Mirror2|Mirror3|Offset CSys|XI|YI|ZI|No Transform Stiffness
        |||||||mm|mm|mm
        L1|B1|2|8 (Top Center)|No|No|Global|75|0|0|Yes

        TABLE:  Area Assignments - Section Properties
        Story|Label|UniqueName|Section Property|Property Type
        L1|F1|5|Ribs|Slab
        L1|W1|6|W25|Wall

        TABLE:  Area Assignments - Pier Labels
        Story|Label|UniqueName|Pier Name
        L1|W1|6|P1

        TABLE:  Diaphragm Definitions
        Name|Rigidity Type
        D1|Semi-Rigid

        TABLE:  Area Assignments - Diaphragms
        Story|Label|UniqueName|Diaphragm
        L1|F1|5|D1

        TABLE:  Joint Assignments - Diaphragms
        Story|Label|UniqueName|Diaphragm
        L1|1|21|From Area
        L1|3|23|Disconnected

        TABLE:  Joint Assignments - Restraints
        Story|Label|UniqueName|UX|UY|UZ|RX|RY|RZ
        Ground|1|11|Yes|Yes|Yes|No|No|No

        TABLE:  Load Pattern Definitions
        Name|Is Auto Load|Type|Self Weight Multiplier
        ~LLRF|Yes|Other|0
        Dead|No|Dead|1
        Live|No|Reducible Live|0
        EX|No|Seismic|0

        TABLE:  Load Pattern Definitions - Auto Seismic - User Coefficient
        Name|X Dir?|X Dir Plus Ecc?|X Dir Minus Ecc?|Y Dir?|Ecc Ratio|Top Story|Bottom Story|C|K
        EX|Yes|No|Yes|No|0.05|Roof|Ground|0.15|1

        TABLE:  Mass Source Definition
        Name|Is Default|Include Vertical Mass?|Lump Mass?|Source Self Mass?|Source Added Mass?|Source Load Patterns?|Load Pattern|Multiplier
        M|Yes|No|Yes|Yes|No|Yes|Dead|1
        M|||||||Live|0.3

        TABLE:  P-Delta Option Definition
        Automation Method|Load Pattern|Scale Factor
        Iterative Based on Loads|Dead|1.2

        TABLE:  Frame Loads Assignments - Distributed
        Story|Label|UniqueName|Load Pattern|Load Type|Direction|Distance Type|Relative Distance A|Relative Distance B|Force A|Force B
        |||||||||kN/m|kN/m
        L1|B1|2|Dead|Force|Local-3|Relative|0|0.5|4|6

        TABLE:  Shell Uniform Load Sets
        Name|Load Pattern|Load Value
        ||kN/m²
        Office|Dead|1.5
        Office|Live|3

        TABLE:  Area Load Assignments - Uniform Load Sets
        Story|Label|UniqueName|Load Set
        L1|F1|5|Office

        TABLE:  Functions - Response Spectrum - User Defined
        Name|Period|Value|Damping Ratio
        |sec
        S|0|0.24|0.05
        S|1|0.12

        TABLE:  Load Case Definitions - Linear Static
        Name|Load Type|Load Name|Load SF
        G|Load|Dead|1

        TABLE:  Modal Case Definitions - Eigen
        Name|Mass Source|Max Modes
        Modal|M|12

        TABLE:  Load Case Definitions - Response Spectrum
        Name|Load Name|Function|Trans Accel SF|Coordinate System|Angle|Modal Combo Method|Directional Combo Type|Eccentricity Ratio
        |||mm/sec²||deg
        R|U1|S|9810|Global|0|CQC|SRSS|0.05
        R|U2|S|2943|Global|0

        TABLE:  Load Combination Definitions
        Name|Type|Is Auto|Load Name|SF
        Total|Linear Add|No|G|1
        Total|||R|-1
        """;

    /// <summary>The beam is meshed in two and the floor in three, round a joint that only the mesh has.</summary>
    public const string Meshed = """
        TABLE:  Objects and Elements - Joints
        Story|Element Label|Object Type|Object Label|Global X|Global Y|Global Z
        ||||m|m|mm
        L1|21|Joint|1|0|0|3000
        L1|22|Joint|2|6|0|3000
        L1|23|Joint|3|6|4|3000
        L1|24|Joint|4|0|4|3000
        L1|~1|Shell|F1|3|0|3000
        L1|~2|Shell|F1|3|4|3000
        L1|25|Joint|5|0|0|1500
        Base|11|Joint|1|0|0|0

        TABLE:  Objects and Elements - Frames
        Story|Element Label|Object Type|Object Label|Joint I|Joint J
        L1|7-2|Frame|B1|~1|22
        L1|7-1|Frame|B1|21|~1
        L1|8|Frame|C1|11|21

        TABLE:  Objects and Elements - Shells
        Story|Element Label|Area Type|Area Label|Joint 1|Joint 2|Joint 3|Joint 4
        L1|9-1|Floor|F1|~1|22|23|~2
        L1|9-2|Floor|F1|21|~1|~2
        L1|9-3|Floor|F1|21|~2|24

        TABLE:  Frame Sections
        Name|Material|Shape|t3|t2||Area|J|I22|I33
        |||cm|cm||m²|m⁴|m⁴|m⁴
        V|21 MPa|Concrete Rectangular|50|30||9|9|9|9
        |
        Checked by hand
        |||1500

        TABLE:  Concrete Beam Rebar Data
        Frame Property|Long. Rebar Material|Top Cover|Top Area I-end|Bottom Area I-end|#top|area top
        ||m|mm²|mm²||mm²
        V|420 MPa|0.04|0|600|3|199

        TABLE:  Frame Assignments - Sections
        Story|Label|Unique Name|Analysis Section
        L1|B1|7|V
        L1|C1|8|V

        TABLE:  Shell Loads - Uniform
        Story|Label|Unique Name|Load Pattern|Direction|Load
        |||||kgf/m²
        L1|F1|9|Viva|Gravity|200
        """;

    public const string InPlan = """
        TABLE:  Story Data
        Name|Height|Elevation
        |mm|mm
        L1|3000|3000
        Base|0|0

        TABLE:  Joint Coordinates Data
        Label|X|Y|ΔZ Below
        |m|m|m
        1|0|0|0
        2|6|0|0
        3|6|4|0.5

        TABLE:  Column Connectivity Data
        Column|I-End Point|J-End Point|I-End Story
        C1|3|3|Below

        TABLE:  Wall Connectivity Data
        Label|Number of Edges|Edge Number|Point 1|Point 2|Curve Type|Point 1 Story|Point 2 Story
        W1|4|1|1|2|None|Below|Below
        ||2|2|2|None|Below|Same
        ||3|2|1|None|Same|Same
        ||4|1|1|None|Same|Below

        TABLE:  Frame Assignments - Summary
        Story|Label|Unique Name|Analysis Section|Axis Angle
        ||||deg
        L1|C1|4|C|90

        TABLE:  Shell Assignments - Summary
        Story|Label|Unique Name|Section|Pier
        L1|W1|5|W|P1

        TABLE:  Joint Assignments - Restraints
        Story|Label|Unique Name|UX|UY|UZ|RX|RY|RZ
        Base|1|17|Yes|Yes|Yes|Yes|Yes|Yes
        """;
}
