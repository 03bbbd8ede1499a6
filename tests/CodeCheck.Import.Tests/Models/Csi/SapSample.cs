namespace CodeCheck.Import.Tests.Csi;

/// <summary>A small model in kN and mm, with something of everything. Its floor is 4 m by 3 m, and 3 m up.</summary>
internal static class SapSample
{
    public const string End = "END TABLE DATA";

    public const string Model = """
        File m.s2k was saved on m/d/yy at h:mm:ss

        TABLE:  "ACTIVE DEGREES OF FREEDOM"
           UX=Yes   UY=No   UZ=Yes   RX=No   RY=Yes   RZ=No
        TABLE:  "COORDINATE SYSTEMS"
           Name=GLOBAL   Type=Cartesian   X=0   Y=0   Z=0   AboutZ=0   AboutY=0   AboutX=0
           Name=Turned   Type=Cartesian   X=4000   Y=0   Z=0   AboutZ=90   AboutY=0   AboutX=0
        TABLE:  "MATERIAL PROPERTIES 01 - GENERAL"
           Material=C25   Type=Concrete   SymType=Isotropic   Notes="a 6" core, "as built" here"
           Material=B500   Type=Rebar   SymType=Uniaxial
           Material=Timber   Type=Other   SymType=Orthotropic
        TABLE:  "MATERIAL PROPERTIES 02 - BASIC MECHANICAL PROPERTIES"
           Material=C25   UnitWeight=2,5E-08   UnitMass=2,5E-12   E1=31   U12=0,2
           Material=B500   UnitWeight=7,85E-08   UnitMass=8E-12   E1=200
        TABLE:  "MATERIAL PROPERTIES 03B - CONCRETE DATA"
           Material=C25   Fc=0,025
        TABLE:  "MATERIAL PROPERTIES 03E - REBAR DATA"
           Material=B500   Fy=0,5
        TABLE:  "REBAR SIZES"
           RebarID=20d   Area=314   Diameter=20
           RebarID=8d   Area=50   Diameter=8
        TABLE:  "FRAME SECTION PROPERTIES 01 - GENERAL"
           SectionName=Column   Material=C25   Shape=Rectangular   t3=600   Area=180000   TorsConst=3,7E+09   I33=5,4E+09 _
                I22=1,35E+09   AS2=150000   AS3=0   t2=300   AMod=1 _
                I3Mod=0,5
           SectionName="Beam 1"   Material=C25   Shape=Rectangular   t3=500   t2=250   ConcBeam=Yes
           SectionName=Haunch   Shape=Nonprismatic
           SectionName=Unused   Material=Timber   Shape="SD Section"
        TABLE:  "FRAME SECTION PROPERTIES 02 - CONCRETE COLUMN"
           SectionName=Column   RebarMatL=B500   RebarMatC=B500   ReinfConfig=Rectangular   LatReinf=Ties   Cover=30   NumBars3Dir=3 _
                NumBars2Dir=5   BarSizeL=20d   BarSizeC=8d   SpacingC=100   NumCBars2=2   NumCBars3=4   ReinfType=Check
        TABLE:  "FRAME SECTION PROPERTIES 03 - CONCRETE BEAM"
           SectionName="Beam 1"   RebarMatL=B500   RebarMatC=B500   TopCover=50   BotCover=40   TopLeftArea=900   TopRghtArea=800 _
                BotLeftArea=600   BotRghtArea=0
        TABLE:  "FRAME SECTION PROPERTIES 05 - NONPRISMATIC"
           SectionName=Haunch   StartSect=Column   EndSect="Beam 1"   LengthType=Absolute   AbsLength=500   EI33Var=Cubic   EI22Var=Linear
           SectionName=Haunch   StartSect="Beam 1"   EndSect="Beam 1"   LengthType=Variable   VarLength=3   EI33Var=Linear   EI22Var=Linear
           SectionName=Haunch   StartSect="Beam 1"   EndSect=Column   LengthType=Variable   VarLength=1   EI33Var=Parabolic   EI22Var=Linear
        TABLE:  "AREA SECTION PROPERTIES"
           Section=Slab   Material=C25   AreaType=Shell   Type=Shell-Thick   Thickness=200   BendThick=180   M11Mod=0,25   WMod=0,9
        TABLE:  "JOINT COORDINATES"
           Joint=1   CoordSys=GLOBAL   CoordType=Cartesian   XorR=0   Y=0   Z=0
           Joint=2   CoordSys=GLOBAL   CoordType=Cartesian   XorR=0   Y=0   Z=3000
           Joint=3   CoordSys=GLOBAL   CoordType=Cartesian   XorR=4000   Y=0   Z=3000
           Joint=4   CoordSys=Turned   CoordType=Cartesian   XorR=3000   Y=0   Z=3000
           Joint=5   CoordSys=GLOBAL   CoordType=Cylindrical   XorR=3000   T=90   Z=3000
        TABLE:  "CONNECTIVITY - FRAME"
           Frame=C   JointI=1   JointJ=2   IsCurved=No
           Frame=B   JointI=2   JointJ=3
           Frame=Brace   JointI=1   JointJ=3
        TABLE:  "CONNECTIVITY - AREA"
           Area=S   NumJoints=4   Joint1=2   Joint2=3   Joint3=4   Joint4=5
        TABLE:  "CONNECTIVITY - LINK"
           Link=L   JointI=4   JointJ=4
        TABLE:  "FRAME SECTION ASSIGNMENTS"
           Frame=C   AutoSelect=N.A.   AnalSect=Column   MatProp=Default
           Frame=B   AnalSect="Beam 1"   MatProp=Default
           Frame=Brace   AnalSect=Haunch   NPSectType=Advanced   NPSectLen=10000   NPSectRD=0,5
        TABLE:  "AREA SECTION ASSIGNMENTS"
           Area=S   Section=Slab   MatProp=Default
        TABLE:  "FRAME LOCAL AXES ASSIGNMENTS 1 - TYPICAL"
           Frame=C   Angle=90
        TABLE:  "FRAME LOCAL AXES ASSIGNMENTS 2 - ADVANCED"
           Frame=Brace   LocalPlane=13   PlOption1="Coord Dir"   PlCoordSys=GLOBAL   CoordDir1=Y   CoordDir2=X
        TABLE:  "FRAME RELEASE ASSIGNMENTS 1 - GENERAL"
           Frame=B   PI=No   V2I=No   V3I=No   TI=Yes   M2I=No   M3I=Yes   PJ=No   V2J=No   V3J=No   TJ=No   M2J=Yes   M3J=No
        TABLE:  "FRAME OFFSET ALONG LENGTH ASSIGNMENTS"
           Frame=B   Type=User   LengthI=150   LengthJ=300   RigidFactor=0,5
        TABLE:  "FRAME INSERTION POINT ASSIGNMENTS"
           Frame=B   CardinalPt="8 (top center)"   Transform=No   CoordSys=Local   JtOffsetYI=50   JtOffsetZJ=20
        TABLE:  "FRAME PROPERTY MODIFIERS"
           Frame=B   AMod=1   AS2Mod=0   AS3Mod=1   JMod=0,1   I22Mod=0,7   I33Mod=0,35   MassMod=1   WeightMod=0,8
        TABLE:  "FRAME AUTO MESH ASSIGNMENTS"
           Frame=C   AutoMesh=Yes   AtJoints=Yes   AtFrames=No   NumSegments=4   MaxLength=0
           Frame=B   AutoMesh=No
        TABLE:  "FRAME ADDED MASS ASSIGNMENTS"
           Frame=B   MassPerLen=2E-07
        TABLE:  "FRAME SPRING ASSIGNMENTS"
           Frame=B   Type=Simple   Stiffness=0,004   SimpleType="Tension and Compression"   Dir1Type="Object Axes"   Dir=2
        TABLE:  "AREA LOCAL AXES ASSIGNMENTS 1 - TYPICAL"
           Area=S   Angle=90
        TABLE:  "AREA AUTO MESH ASSIGNMENTS"
           Area=S   MeshType=Number   Number1=4   Number2=3   SuppEdge=Yes
        TABLE:  "AREA ADDED MASS ASSIGNMENTS"
           Area=S   MassPerArea=1E-10
        TABLE:  "JOINT RESTRAINT ASSIGNMENTS"
           Joint=1   U1=Yes   U2=No   U3=Yes   R1=No   R2=Yes   R3=No
        TABLE:  "JOINT LOCAL AXES ASSIGNMENTS 1 - TYPICAL"
           Joint=3   AngleA=90   AngleB=-90   AngleC=0
        TABLE:  "JOINT SPRING ASSIGNMENTS 1 - UNCOUPLED"
           Joint=3   CoordSys=GLOBAL   U1=1   U2=2   U3=3   R1=0   R2=0   R3=5000
        TABLE:  "JOINT ADDED MASS ASSIGNMENTS"
           Joint=2   CoordSys="Joint Local"   Mass1=0,002   Mass2=0,003   Mass3=0   MMI1=0   MMI2=0   MMI3=7000
        TABLE:  "JOINT ADDED MASS BY WEIGHT ASSIGNMENTS"
           Joint=2   CoordSys=GLOBAL   Weight1=9,80665   Weight2=0   Weight3=0
        TABLE:  "CONSTRAINT DEFINITIONS - DIAPHRAGM"
           Name=Floor   CoordSys=GLOBAL   Axis=Z   MultiLevel=Yes
        TABLE:  "CONSTRAINT DEFINITIONS - EQUAL"
           Name=Tie   CoordSys=GLOBAL   UX=No   UY=No   UZ=Yes   RX=No   RY=No   RZ=No
        TABLE:  "JOINT CONSTRAINT ASSIGNMENTS"
           Joint=1   Constraint=Floor
           Joint=2   Constraint=Floor
           Joint=3   Constraint=Floor
           Joint=4   Constraint=Tie
           Joint=5   Constraint=Tie
        TABLE:  "LINK PROPERTY DEFINITIONS 01 - GENERAL"
           Link=Pad   LinkType="Rubber Isolator"   Mass=0,0001   Weight=2
        TABLE:  "LINK PROPERTY DEFINITIONS 07 - RUBBER ISOLATOR"
           Link=Pad   DOF=U1   Fixed=Yes
           Link=Pad   DOF=U2   Fixed=No   NonLinear=Yes   TransKE=1,5   DJ=100   TransK=15
           Link=Pad   DOF=R3   Fixed=No   RotKE=4000
        TABLE:  "LINK PROPERTY ASSIGNMENTS"
           Link=L   LinkProp=Pad   LinkFDProp=None   PropMod=1
        TABLE:  "LINK LOCAL AXES ASSIGNMENTS 2 - ADVANCED"
           Link=L   LocalPlane=12   AxOption1="Coord Dir"   AxCoordSys=GLOBAL   AxCoordDir=Z   PlOption1="User Vector" _
                PlCoordSys=GLOBAL   CoordDir1=Z   CoordDir2=X   PlVecX=3   PlVecY=4   PlVecZ=9
        TABLE:  "LOAD PATTERN DEFINITIONS"
           LoadPat=G   DesignType=Dead   SelfWtMult=1
           LoadPat=Q   DesignType=Live   SelfWtMult=0
           LoadPat=E   DesignType=Quake   SelfWtMult=0   AutoLoad="USER COEFF"
        TABLE:  "AUTO SEISMIC - USER COEFFICIENT"
           LoadPat=E   Dir=Y   PercentEcc=-0,05   C=0,12   K=1
        TABLE:  "MASS SOURCE"
           MassSource=Other   Elements=Yes   Masses=No   Loads=No   IsDefault=No
           MassSource=Main   Elements=No   Masses=Yes   Loads=Yes   IsDefault=Yes   LoadPat=G   Multiplier=1
           MassSource=Main   LoadPat=Q   Multiplier=0,3
        TABLE:  "JOINT LOADS - FORCE"
           Joint=3   LoadPat=Q   CoordSys=Local   F1=10   F2=0   F3=0   M1=0   M2=2000   M3=0
        TABLE:  "FRAME LOADS - DISTRIBUTED"
           Frame=B   LoadPat=G   CoordSys=GLOBAL   Type=Force   Dir=Gravity   DistType=AbsDist   RelDistA=0   RelDistB=1 _
                AbsDistA=1000   AbsDistB=3000   FOverLA=0,01   FOverLB=0,02
           Frame=Brace   LoadPat=Q   CoordSys=GLOBAL   Type=Force   Dir="Gravity Proj"   DistType=RelDist   RelDistA=0   RelDistB=1 _
                FOverLA=0,005   FOverLB=0,005
        TABLE:  "FRAME LOADS - POINT"
           Frame=C   LoadPat=Q   CoordSys=Local   Type=Force   Dir=2   DistType=RelDist   RelDist=0,25   AbsDist=750   Force=7
        TABLE:  "AREA LOADS - UNIFORM TO FRAME"
           Area=S   LoadPat=Q   CoordSys=GLOBAL   Dir=Gravity   UnifLoad=2E-06   DistType="One way"
        TABLE:  "AREA LOADS - SURFACE PRESSURE"
           Area=S   LoadPat=G   Face=Bottom   Pressure=1E-06   JtPattern=None
        TABLE:  "FUNCTION - RESPONSE SPECTRUM - USER"
           Name=Design   Period=0   Accel=0,2   FuncDamp=0,05
           Name=Design   Period=0,5   Accel=0,4
        TABLE:  "LOAD CASE DEFINITIONS"
           Case=Gravity   Type=LinStatic   InitialCond=Zero
           Case=Modes   Type=LinModal   InitialCond=Zero
           Case=Quake   Type=LinRespSpec   ModalCase=Modes
           Case=Push   Type=NonStatic   InitialCond=Zero
        TABLE:  "CASE - STATIC 1 - LOAD ASSIGNMENTS"
           Case=Gravity   LoadType="Load pattern"   LoadName=G   LoadSF=1,35
           Case=Push   LoadType=Accel   LoadName="Accel UX"   TransAccSF=-1
        TABLE:  "CASE - MODAL 1 - GENERAL"
           Case=Modes   ModeType=Ritz   MaxNumModes=9
        TABLE:  "CASE - RESPONSE SPECTRUM 1 - GENERAL"
           Case=Quake   ModalCombo=SRSS   DirCombo=ABS   ConstDamp=0,04   EccenRatio=0,05
        TABLE:  "CASE - RESPONSE SPECTRUM 2 - LOAD ASSIGNMENTS"
           Case=Quake   LoadName=U2   CoordSys=GLOBAL   Function=Design   Angle=90   TransAccSF=9810
        TABLE:  "COMBINATION DEFINITIONS"
           ComboName=Seismic   ComboType="Linear Add"   CaseName=Gravity   ScaleFactor=1
           ComboName=Seismic   CaseName=Quake   ScaleFactor=0,3
           ComboName=Total   ComboType=Envelope   CaseName=Seismic   ScaleFactor=1
        TABLE:  "JOINT REACTIONS"
           Joint=1   OutputCase=Gravity   CaseType=LinStatic   F1=1,500   F2=0   F3=12   M1=0 _
                M2=2500   M3=0
        TABLE:  "PROGRAM CONTROL"
           ProgramName=SAP2000   Version=24.1.0   CurrUnits="KN, mm, C"

        END TABLE DATA
        """;

    public static string With(string tables) => Model.Changed(End, $"{tables}\n{End}");
}
